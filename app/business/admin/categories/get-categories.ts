import * as z from 'zod'
import { countProducts } from '~/business/admin/products/count-products'
import { findBranch, namePath, readCategoryTree } from '~/business/catalog/categories/category-tree'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import type { Context } from '~/business/core/context'
import { lookupId, searchQuery } from '~/business/core/fields'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { toLine } from '~/business/core/text/lines'
import { foldText } from '~/business/core/text/words'
import { refuseMissing } from '~/business/core/versions'
import { assign, fail, pipe, withSchema } from '~/compose/with-context'
import { findParentId, listChildIds } from './nest-category'

const PAGE_SIZE = 50

const listQuery = z.object({ q: searchQuery, page: pageNumber })

async function findPage({ q, page }: z.output<typeof listQuery>, context: Context) {
  const tree = await context.remember(readCategoryTree)
  const found = tree.filter((category) => foldText(namePath(category)).includes(foldText(q)))
  const { skip, take } = toSlice(page, PAGE_SIZE)
  const count = await countProducts(context)
  const categories = found.slice(skip, skip + take).map(({ id, name, ancestors }) => ({
    id,
    name,
    above: ancestors.map((ancestor) => ancestor.name),
    productCount: count({ categoryId: id }),
  }))
  return { categories, q, page, pageCount: countPages(found.length, PAGE_SIZE) }
}

export async function getCategory({ id }: { id: number }, { db }: Context) {
  const category = await db.category.findUnique({ where: { id }, omit: { updatedAt: true } })
  return category ? { ...category, name: toLine(category.name) } : fail(refuseMissing('category'))
}

async function countItsProducts({ id }: { id: number }, context: Context): Promise<number> {
  return (await countProducts(context))({ categoryId: id })
}

async function describePlace({ id }: { id: number }, context: Context) {
  const tree = await context.remember(readCategoryTree)
  const family = listChildIds(tree, findParentId({ id, tree }))
  const branch = new Set(findBranch(tree, id).map((category) => category.id))
  const choices = await listCategoryChoices(null, context)
  return {
    position: family.indexOf(id) + 1,
    familySize: family.length,
    childCount: listChildIds(tree, id).length,
    parents: choices.filter((choice) => !branch.has(choice.id)),
  }
}

export const listCategories = pipe(
  requireStaff,
  withSchema(listQuery)(pipe(findPage, assign({ parents: listCategoryChoices }))),
)

export const getCategoryEditor = pipe(
  requireStaff,
  withSchema(z.object({ id: lookupId }))(
    assign({ category: getCategory, productCount: countItsProducts, place: describePlace }),
  ),
)
