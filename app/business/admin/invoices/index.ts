export { changeInvoiceSettings, getInvoiceSettings } from './invoice-settings'
export { listInvoices } from './list-invoices'
