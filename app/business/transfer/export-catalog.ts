import { collect, pipe } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'
import { createShopifyWriter } from './formats/write-shopify'
import { loadProducts, walkProducts } from './store/load-products'

async function countOptionColumns(_: unknown, { db }: Context) {
  const pages = walkProducts(2000, (page) =>
    db.product.findMany({
      ...page,
      orderBy: { id: 'asc' },
      select: { id: true, optionNames: true },
    }),
  )
  let count = 0
  for await (const products of pages) {
    count = Math.max(count, ...products.map(({ optionNames }) => optionNames.length))
  }
  return count
}

function streamProducts(
  { optionCount }: { optionCount: number },
  { db, shop, publicUrl, now }: Context,
) {
  const { header, write } = createShopifyWriter({
    digits: shop.currencyDigits,
    optionCount,
    publicUrl,
  })
  async function* readPieces() {
    yield header
    for await (const products of walkProducts(100, (page) => loadProducts(db, page)))
      yield write(products)
  }
  return { fileName: `products-${now().toISOString().slice(0, 10)}.csv`, pieces: readPieces() }
}

/** The whole catalogue as Shopify CSV, in pieces that are read as they are sent. */
export const exportCatalog = pipe(
  requireStaff,
  collect({ optionCount: countOptionColumns }),
  streamProducts,
)
