import { match } from '~/compose/with-context'
import { placeOrder } from './place-order'
import { setAddress, setShipping } from './set-delivery'

export const checkoutIntents = { setAddress, setShipping, place: placeOrder }

export const checkOut = match('intent', checkoutIntents)
