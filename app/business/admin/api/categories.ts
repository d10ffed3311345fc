import * as z from 'zod'
import { listChildIds } from '~/business/admin/categories/nest-category'
import { readCategoryTree, type CategoryTree } from '~/business/catalog/categories/category-tree'
import type { Context } from '~/business/core/context'
import type { Category } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { requireReader } from '~/business/core/permissions'
import { toLine } from '~/business/core/text/lines'
import { refuseMissing } from '~/business/core/versions'
import { fail, fromSuccess, pipe, withSchema } from '~/compose/with-context'
import { pageQuery, readPage, type PageQuery } from './cursor'
import type { Prefill } from './prefill'

/** `position` is as the form has it: the place among its siblings, from 1. */
function placeCategories(categories: Category[], tree: CategoryTree) {
  return categories.map((category) => ({
    ...category,
    position: listChildIds(tree, category.parentId).indexOf(category.id) + 1,
  }))
}

async function findCategories(query: PageQuery, context: Context) {
  const { rows, ...page } = await readPage(query, context, (slice) =>
    context.db.category.findMany(slice),
  )
  return { categories: placeCategories(rows, await readCategoryTree(context)), ...page }
}

async function findCategory({ id }: { id: number }, context: Context) {
  const found = await context.db.category.findMany({ where: { id } })
  const [category] = placeCategories(found, await readCategoryTree(context))
  return category ?? fail(refuseMissing('category'))
}

export const listCategoryRecords = pipe(requireReader, withSchema(pageQuery)(findCategories))

export const getCategoryRecord = pipe(
  requireReader,
  withSchema(z.object({ id: lookupId }))(findCategory),
)

export const categoryPrefill: Record<string, Prefill> = {
  update: {
    optional: 'all',
    async fill(sent, context) {
      const { version, name, slug, description } = await fromSuccess(getCategoryRecord)(
        sent,
        context,
      )
      return { version, name: toLine(name), slug, description, ...sent }
    },
  },
}
