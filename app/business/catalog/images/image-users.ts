import type { Prisma, Reader } from '~/business/core/database'

type Page = { where: { id: { gt: number } }; orderBy: { id: 'asc' }; take: number }

type ReadRows = (db: Reader, page: Page) => Promise<{ id: number }[]>

/**
 * Every table that can point at an uploaded picture. A picture that none of them mentions is
 * deleted, so a new table with pictures needs a line here. A new column does not: whole rows are
 * searched, with their HTML and JSON.
 */
export const IMAGE_USERS = {
  Shop: (db, page) => db.shop.findMany(page),
  Page: (db, page) => db.page.findMany(page),
  Category: (db, page) => db.category.findMany(page),
  Product: (db, page) => db.product.findMany(page),
  Variant: (db, page) => db.variant.findMany(page),
  Mail: (db, page) => db.mail.findMany(page),
  WebhookDelivery: (db, page) =>
    db.webhookDelivery.findMany({
      ...page,
      where: { ...page.where, body: { contains: '/images/' } },
      select: { id: true, body: true },
    }),
  // Last, and only one column of it, since it is by far the longest.
  OrderLine: (db, page) =>
    db.orderLine.findMany({
      ...page,
      where: { ...page.where, imageSrc: { contains: '/images/' } },
      select: { id: true, imageSrc: true },
    }),
} satisfies Partial<Record<Prisma.ModelName, ReadRows>>
