// The types of the JSON columns in prisma/schema.prisma.
declare namespace PrismaJson {
  type Address = import('./shipping/address').Address
  type CartLines = import('./cart/cart').CartLine[]
  type CartNotices = import('./cart/cart').CartNotice[]
  type Images = import('./catalog/product').ProductImage[]
  type ImportOptions = import('./transfer/read-catalog-file').FileOptions
  type ImportOutcome = import('./transfer/jobs/import-job').ImportOutcome
  type MailBody = import('./mail/queue-mail').MailBlock[]
}
