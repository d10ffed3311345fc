export { expireOrders } from './expire-orders'
export { getOrder, getOrderPage } from './get-order'
export { downloadInvoice } from './invoices/download-invoice'
export { issueOldInvoices } from './invoices/issue-old-invoices'
