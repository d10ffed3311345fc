// The types of the JSON columns in prisma/schema.prisma.
declare namespace PrismaJson {
  type Address = import('~/business/pricing/delivery/address').Address
  type Appearance = Partial<import('~/business/core/appearance/appearance').Appearance>
  type Attributes = import('~/business/catalog/product').Attribute[]
  type BulkAction = import('~/business/admin/products/bulk/bulk-edit').BulkAction
  type CartExtras = import('~/business/cart/cart').CartExtras
  type CartLines = import('~/business/cart/cart').CartLine[]
  type CartNotices = import('~/business/cart/cart').CartNotice[]
  type Images = import('~/business/catalog/product').ProductImage[]
  type ImportOptions = import('~/business/transfer/read-catalog-file').FileOptions
  type ImportOutcome = import('~/business/transfer/jobs/import-job').ImportOutcome
  type LawChoices = import('~/business/core/settings/european-law').LawChoices
  type MailBody = import('~/business/core/ports/mailer').MailBlock[]
  type PriceChanges = import('~/business/admin/products/bulk/bulk-edit').PriceChange[]
  type Printout = import('~/business/core/ports/printer').Printout
  type PriceHistory = import('~/business/catalog/sales/price-history').PriceHistory
  type TaxByRate = import('~/business/pricing/tax/tax-by-rate').TaxAtRate[]
}
