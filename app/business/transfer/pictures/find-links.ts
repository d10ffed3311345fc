import { listLinks } from '~/business/catalog/images/links'
import type { Context } from '~/business/core/context'
import { walkProducts } from '../store/load-products'

/** Each link to a picture on another site, with the ids of the products that show it. */
export async function findLinks(_: unknown, { db }: Context): Promise<Map<string, number[]>> {
  const select = { id: true, images: true, description: true } as const
  const pages = walkProducts(500, (page) =>
    db.product.findMany({ ...page, select, orderBy: { id: 'asc' } }),
  )
  const links = new Map<string, number[]>()
  for await (const products of pages) {
    for (const product of products) {
      for (const link of listLinks(product)) {
        if (!links.has(link)) links.set(link, [])
        links.get(link)?.push(product.id)
      }
    }
  }
  return links
}
