import * as z from 'zod'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { SoldProduct } from '~/business/core/ports/ledger'
import { takeTurns } from '~/business/transfer/take-turns'
import { assign, named, pipe } from '~/compose/with-context'
import { rangeQuery, type Range } from './choose-range'
import { sumVariants, type Figures, type Sold } from './sum-variants'

export const rankingQuery = rangeQuery.extend({ by: z.enum(['sales', 'units']).catch('sales') })

type Request = Pick<z.output<typeof rankingQuery>, 'by'> & { range: Range; sold: Sold }
type Product = Omit<SoldProduct, 'variantId'> & Figures

const BATCH_SIZE = 2000
const NOTHING: Figures = { units: 0, sales: 0, unitsBefore: 0, salesBefore: 0 }

const add = (a: Figures, b: Figures): Figures => ({
  units: a.units + b.units,
  sales: a.sales + b.sales,
  unitsBefore: a.unitsBefore + b.unitsBefore,
  salesBefore: a.salesBefore + b.salesBefore,
})

/** By slug, which a deleted variant still shares with its product. */
async function gatherProducts({ sold }: Request, { ledger }: Context): Promise<Product[]> {
  const variants = [...sold.variants.values()].sort((a, b) => a.variantId - b.variantId)
  const products = new Map<string, Product>()
  for await (const batch of takeTurns(splitIntoBatches(variants, BATCH_SIZE))) {
    for (const { variantId, productId, slug, name } of await ledger.findSoldProducts(batch)) {
      const product = products.get(slug) ?? { productId, slug, name, ...NOTHING }
      if (productId !== null) Object.assign(product, { productId, name })
      products.set(
        slug,
        Object.assign(product, add(product, sold.variants.get(variantId) ?? NOTHING)),
      )
    }
  }
  return [...products.values()]
}

/** The first `take` products, all others as one, and what is no product's: together, the net sales. */
function keepBest(take: number) {
  return function sortProducts({ by, sold, products }: Request & { products: Product[] }) {
    const ranked = products.toSorted(
      (a, b) =>
        b[by] - a[by] ||
        b.sales - a.sales ||
        b.salesBefore - a.salesBefore ||
        (a.slug < b.slug ? -1 : 1),
    )
    const others = ranked.slice(take)
    const all = ranked.reduce(add, NOTHING)
    const { sales, salesBefore } = sold.netSales
    return {
      products: ranked.slice(0, take),
      others: { count: others.length, ...others.reduce(add, NOTHING) },
      /** Refunds of an amount, which name no goods. */
      untied: { sales: sales - all.sales, salesBefore: salesBefore - all.salesBefore },
      total: { ...all, sales, salesBefore },
    }
  }
}

export const rankProducts = (take: number) =>
  named(
    'rankProducts',
    pipe(assign({ sold: sumVariants }), assign({ products: gatherProducts }), keepBest(take)),
  )
