import * as z from 'zod'
import { assign, fail, pipe, withSchema } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'
import { lookupId } from '../fields'
import { countPages, pageNumber, toSlice } from '../paging'
import { countProducts } from '../products/count-products'
import { toLine } from '../text/lines'
import { refuseMissing } from '../versions'
import { listCategoryChoices } from './category-choice'

const PAGE_SIZE = 50

async function findPage({ page }: { page: number }, context: Context) {
  const all = await listCategoryChoices(null, context)
  const { skip, take } = toSlice(page, PAGE_SIZE)
  const count = await countProducts(context)
  const categories = all
    .slice(skip, skip + take)
    .map((category) => ({ ...category, productCount: count({ categoryId: category.id }) }))
  return { categories, page, pageCount: countPages(all.length, PAGE_SIZE) }
}

export async function getCategory({ id }: { id: number }, { db }: Context) {
  const category = await db.category.findUnique({ where: { id } })
  return category ? { ...category, name: toLine(category.name) } : fail(refuseMissing('category'))
}

async function countItsProducts({ id }: { id: number }, context: Context): Promise<number> {
  return (await countProducts(context))({ categoryId: id })
}

export const listCategories = pipe(
  requireStaff,
  withSchema(z.object({ page: pageNumber }))(findPage),
)

export const getCategoryEditor = pipe(
  requireStaff,
  withSchema(z.object({ id: lookupId }))(
    assign({ category: getCategory, productCount: countItsProducts }),
  ),
)
