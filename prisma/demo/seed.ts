import { placeProducts } from '~/business/catalog/categories/place-products'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { notePrices } from '~/business/catalog/sales/price-history'
import type { Writer } from '~/business/core/database'
import { SHOP_ID } from '~/business/core/settings/read-settings'
import { addTime, DAY } from '~/business/core/time'
import type { Database } from '~/services/database'
import type { DemoProduct } from './demo-product'
import { demoPages } from './pages'
import { demoCategories, demoProducts } from './products'

const MARK = { name: 'demo' }
const LOGO = { src: '/favicon.svg', width: 32, height: 32 }

/** Fills an empty database, once. It refuses a real shop, which must never take test payments. */
export async function seedDemo(database: Database): Promise<void> {
  if (await database.reader.secret.findUnique({ where: MARK })) return
  await database.transact(async (db) => {
    // The lock makes a second instance wait here, and then find the mark.
    await db.shop.updateMany({ data: { id: SHOP_ID } })
    if (await db.secret.findUnique({ where: MARK })) return
    if (
      (await db.product.findFirst()) ??
      (await db.user.findFirst()) ??
      (await db.order.findFirst())
    ) {
      throw new Error(
        'This database holds a real shop. Run the demo with another DATA_DIR or DATABASE_URL.',
      )
    }
    await seedCatalogue(db)
    await seedTerms(db)
    await db.secret.create({ data: { ...MARK, value: 'seeded' } })
  })
}

/** What is reduced today has sold at its former price for two months. */
function addHistory(variant: DemoProduct['variants'][number], now: Date) {
  const former = { price: variant.compareAtPrice ?? variant.price }
  const { priceHistory } = notePrices(former, 'active', addTime(now, -60 * DAY))
  return notePrices({ ...variant, priceHistory }, 'active', now)
}

async function seedCatalogue(db: Writer): Promise<void> {
  const now = new Date()
  const catalogue = demoProducts.map((product) => ({
    ...product,
    variants: product.variants.map((variant) => addHistory(variant, now)),
  }))
  const categories: { id: number; slug: string }[] = []
  for (const [position, { parent, ...category }] of demoCategories.entries()) {
    const parentId = categories.find(({ slug }) => slug === parent)?.id
    categories.push(await db.category.create({ data: { ...category, position, parentId } }))
  }
  // Listings put the newest first, so the first in the list is made last.
  const products = await db.product.createManyAndReturn({
    select: { id: true, slug: true },
    data: catalogue.toReversed().map(({ category, variants, ...product }) => ({
      ...product,
      ...deriveProductFields({ ...product, variants }, now),
      categoryId: categories.find(({ slug }) => slug === category)?.id,
    })),
  })
  await placeProducts({ productIds: products.map(({ id }) => id) }, { db })
  const ids = new Map(products.map(({ id, slug }) => [slug, id]))
  await db.variant.createMany({
    data: catalogue.flatMap(({ slug, variants }) =>
      variants.map((variant, position) => ({
        ...variant,
        position,
        productId: ids.get(slug) ?? 0,
      })),
    ),
  })
}

async function seedTerms(db: Writer): Promise<void> {
  const gift = await db.variant.findFirstOrThrow({ where: { product: { slug: 'molecule-pin' } } })
  await db.shop.updateMany({
    data: {
      name: 'Molecule Shop',
      description: 'Small wonders for curious people.',
      email: 'orders@example.com',
      businessDetails: 'Molecule Shop\nA demonstration: nothing here is really sold.',
      paymentInstructions:
        'This is a demo, so send no money. A real shop gives its bank details here.',
      appearance: { logo: LOGO, favicon: LOGO, showName: true },
      giftVariantId: gift.id,
      giftThreshold: 5000,
      setupSteps: 'name,currency,shipping,tax,payment',
    },
  })
  await db.coupon.createMany({
    data: [
      { code: '10OFF', kind: 'percentage', value: 100_000 },
      { code: 'FIVE', kind: 'fixed', value: 500 },
      { code: 'ONCE', kind: 'percentage', value: 200_000, maxUses: 1 },
    ],
  })
  const standard = { name: 'Standard', price: 499, freeFrom: 7500 }
  await db.shippingZone.create({
    data: {
      name: 'United States',
      countries: ['US'],
      methods: { create: [standard, { name: 'Express', price: 1499 }] },
    },
  })
  await db.shippingZone.create({
    data: {
      name: 'Germany',
      countries: ['DE'],
      methods: { create: { name: 'Standard', price: 999 } },
    },
  })
  await db.taxRate.createMany({ data: { country: 'DE', rate: 190_000 } })
  const pages = await db.page.createManyAndReturn({ data: demoPages })
  const findId = (slug: string) => pages.find((page) => page.slug === slug)?.id
  const pageIds = { terms: findId('terms'), withdrawal: findId('returns') }
  await db.shop.updateMany({ data: { lawChoices: { pageIds } } })
}
