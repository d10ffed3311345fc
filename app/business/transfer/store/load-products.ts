import { setImmediate } from 'node:timers/promises'
import {
  listChosenIds,
  readCategoryTree,
  type TreeCategory,
} from '~/business/catalog/categories/category-tree'
import type { Prisma, Reader } from '~/business/core/database'
import type { CategoryPath } from '../file-product'
import type { KnownProduct } from '../plan/product-state'
import type { StoredProduct } from '../plan/plan-product'

type Page = { where: { id: { gt: number } }; take: number }

/** Whole products, oldest first. */
export async function loadProducts(
  db: Reader,
  query: { where: Prisma.ProductWhereInput; take?: number },
): Promise<StoredProduct[]> {
  const products = await db.product.findMany({
    ...query,
    orderBy: { id: 'asc' },
    omit: { sortName: true, updatedAt: true },
    include: {
      variants: {
        omit: { productId: true, updatedAt: true },
        orderBy: [{ position: 'asc' }, { id: 'asc' }],
      },
    },
  })
  if (products.length === 0) return []
  const tree = await readCategoryTree({ db })
  const paths = new Map(tree.map((category) => [category.id, toPath(category)]))
  return products.map((product) => ({
    ...product,
    categories: listChosenIds(product)
      .map((id) => paths.get(id))
      .filter((path) => path !== undefined),
  }))
}

export function toPath({ ancestors, name }: TreeCategory): CategoryPath {
  return [...ancestors.map((above) => above.name), name]
}

/** Goes through the whole catalogue a page at a time, letting other requests run in between. */
export async function* walkProducts<Product extends { id: number }>(
  take: number,
  load: (page: Page) => Promise<Product[]>,
): AsyncGenerator<Product[]> {
  let lastId = 0
  for (;;) {
    const products = await load({ where: { id: { gt: lastId } }, take })
    const last = products.at(-1)
    if (!last) return
    lastId = last.id
    yield products
    await setImmediate()
  }
}

export async function loadKnownProducts(db: Reader): Promise<KnownProduct[]> {
  const select = { id: true, slug: true, name: true, sourceId: true, optionNames: true } as const
  const pages = walkProducts(500, (page) =>
    db.product.findMany({
      ...page,
      orderBy: { id: 'asc' },
      select: { ...select, variants: { select: { sku: true } } },
    }),
  )
  const known: KnownProduct[] = []
  for await (const products of pages) {
    for (const { slug, name, sourceId, optionNames, variants } of products) {
      const skus = variants.flatMap(({ sku }) => sku ?? [])
      known.push({ slug, name, sourceId, skus, hasOptions: optionNames.length > 0 })
    }
  }
  return known
}
