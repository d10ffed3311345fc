import type { getCheckoutPage } from '~/business/checkout'
import type { UnpackData } from '~/compose'

export type CheckoutPage = UnpackData<typeof getCheckoutPage>
