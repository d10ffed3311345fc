import type * as z from 'zod'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import type { Context, Source } from '~/business/core/context'
import { countPages, pageNumber, sortByIds } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import { findProductIds, PRODUCTS_PER_PAGE, type Found } from './find-product-ids'
import { productQuery } from './product-query'

const listQuery = productQuery.extend({ page: pageNumber })

type Query = z.output<typeof listQuery>

async function readRows({ found: { ids } }: { found: Found }, { db }: Context) {
  const [products, shelves] = await Promise.all([
    db.product.findMany({
      where: { id: { in: ids } },
      select: {
        id: true,
        name: true,
        status: true,
        images: true,
        price: true,
        maxPrice: true,
        categoryId: true,
        vendor: true,
        updatedAt: true,
      },
    }),
    db.variant.groupBy({
      by: 'productId',
      where: { productId: { in: ids } },
      _count: true,
      _sum: { stock: true },
    }),
  ])
  return sortByIds(products, ids).map(({ images, updatedAt, ...product }) => {
    const shelf = shelves.find(({ productId }) => productId === product.id)
    return {
      ...product,
      updatedAt: updatedAt.toISOString(),
      image: images[0] ?? null,
      variantCount: shelf?._count ?? 0,
      /** Null where no variant's stock is tracked. */
      stock: shelf?._sum.stock ?? null,
    }
  })
}

function describeListing({ found: { total }, ...query }: Query & { found: Found }) {
  return { ...query, total, pageCount: countPages(total, PRODUCTS_PER_PAGE) }
}

async function readVendors({ db }: Source): Promise<string[]> {
  const groups = await db.product.groupBy({ by: 'vendor', where: { vendor: { not: '' } } })
  return groups.map(({ vendor }) => vendor).sort(new Intl.Collator('en').compare)
}

const listVendors = (_: unknown, { remember }: Context): Promise<string[]> => remember(readVendors)

/** For the staff, so drafts are listed too. */
export const listAllProducts = pipe(
  requireStaff,
  withSchema(listQuery)(
    pipe(
      assign({ found: findProductIds }),
      collect({
        listing: describeListing,
        products: readRows,
        categories: listCategoryChoices,
        vendors: listVendors,
      }),
    ),
  ),
)
