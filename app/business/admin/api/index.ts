// What only the admin API reads. It writes through the functions of the admin's screens.
export { getCategoryRecord, listCategoryRecords } from './categories'
export { getCouponRecord, listCouponRecords } from './coupons'
export { getCustomerRecord, listCustomerRecords } from './customers'
export { getOrderRecord, listOrderRecords } from './orders'
export {
  getProductRecord,
  getVariantRecord,
  listProductRecords,
  listStockChanges,
  listVariantRecords,
} from './products'
