import type { Context, Source } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { fail } from '~/compose/with-context'
import { readCategoryTree, toCategoryLink } from './category-tree'

/** The category asked for, or null for the whole shop. */
export async function getShelf({ category: slug }: { category: string }, { remember }: Context) {
  if (!slug) return null
  const shelf = await remember(readShelf, slug)
  return shelf ?? fail(new NotFound(say('We could not find that category.')))
}

async function readShelf({ remember }: Source, slug: string) {
  const category = (await remember(readCategoryTree)).find((each) => each.slug === slug)
  if (!category) return null
  const { description, ancestors } = category
  const children = await remember(readStockedChildren, category.id)
  return { ...toCategoryLink(category), description, ancestors, children }
}

/** The categories directly below one, or at the top for null, that have something on sale. */
export async function readStockedChildren({ db, remember }: Source, parentId: number | null) {
  const tree = await remember(readCategoryTree)
  const children = tree.filter((category) => category.parentId === parentId)
  if (children.length === 0) return []
  const stocked = await db.category.findMany({
    where: { parentId, placements: { some: { status: 'active' } } },
    select: { id: true },
  })
  const ids = new Set(stocked.map(({ id }) => id))
  return children.filter(({ id }) => ids.has(id)).map(toCategoryLink)
}
