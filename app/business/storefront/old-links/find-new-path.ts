import { readCategoryTree } from '~/business/catalog/categories/category-tree'
import { toSlug } from '~/business/catalog/slugs'
import type { Context } from '~/business/core/context'
import { TO_PATH } from '~/business/core/paths'
import { slugify } from '~/business/core/text/slugify'
import type { Wanted } from './usual-links'

type Choice = { slug: string } | { id: number }

/** The path of what shoppers can see there now. */
async function findLivePath(kind: Wanted['kind'], where: Choice, { db }: Context) {
  const select = { slug: true } as const
  const findRow = {
    product: () => db.product.findFirst({ where: { ...where, status: 'active' }, select }),
    category: () => db.category.findFirst({ where, select }),
    page: () => db.page.findFirst({ where, select }),
  }
  const row = await findRow[kind]()
  return row && TO_PATH[kind](row.slug)
}

/** `shoes/leather` is the Leather under Shoes, whose slug may be `leather-2` or `leather-shoes`. */
async function findNestedCategory(trail: string[], { remember }: Context) {
  const tree = await remember(readCategoryTree)
  const category = tree.find(({ ancestors, name }) => {
    const names = [...ancestors.map((above) => above.name), name].map(slugify)
    // WooCommerce tells namesakes apart by adding the parent's slug.
    const fits = (slug: string, at: number) =>
      [names[at], `${names[at]}-${trail[at - 1]}`].includes(slug)
    return names.length === trail.length && trail.every(fits)
  })
  return category && { id: category.id }
}

export async function findNewPath(
  { kind, trail }: Wanted,
  context: Context,
): Promise<string | null> {
  const slug = toSlug(trail.at(-1) ?? '')
  const former = await context.db.formerSlug.findUnique({ where: { kind_slug: { kind, slug } } })
  const choices = [
    kind === 'category' && trail.length > 1 && (await findNestedCategory(trail, context)),
    { slug },
    former && { id: former.targetId },
    // Another system may have kept the accents that ours drops.
    slugify(slug) !== slug && { slug: slugify(slug) },
  ]
  for (const choice of choices) {
    const path = choice && (await findLivePath(kind, choice, context))
    if (path) return path
  }
  return null
}
