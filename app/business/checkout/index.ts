export { checkOut } from './check-out'
export { getCheckoutPage } from './get-checkout-page'
export { placeOrder } from './place-order'
export { setAddress, setShipping } from './set-delivery'
