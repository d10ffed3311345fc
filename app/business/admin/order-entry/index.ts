export { enterOrder } from './enter-order'
export { getOrderEntry } from './get-order-entry'
