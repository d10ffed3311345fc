import type * as z from 'zod'
import { listCategoryChoices, refuseDeletedCategory } from '~/business/catalog/category-choices'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import { requireStaff } from '~/business/core/permissions'
import { withShopSchema } from '~/business/core/shop-schema'
import { createToken } from '~/business/core/tokens'
import { giveWay } from '~/business/transfer/take-turns'
import {
  assign,
  fail,
  InputError,
  match,
  named,
  pipe,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { findAllProductIds } from '../find-product-ids'
import type { BulkAction, Repricing, WithEdit } from './bulk-edit'
import { categoriseForm, repriceForm, selectionForm, type Selection } from './bulk-forms'
import { planItems } from './plan-items'

type Request = Selection & { action: BulkAction }

async function chooseProducts({ scope, ids, query }: Request, context: Context) {
  const chosen = scope === 'all' ? await findAllProductIds(query, context) : [...new Set(ids)]
  if (chosen.length > 0) return chosen
  const message = scope === 'all' ? 'No product matches any more.' : 'Tick at least one product.'
  return fail(new InputError(message, ['scope']))
}

function createEdit({ action, query }: Request, { db, now }: WriteContext) {
  const given = Object.entries(query).filter(([, value]) => value)
  const listQuery = String(new URLSearchParams(given.map(([name, value]) => [name, String(value)])))
  return db.bulkEdit.create({ data: { id: createToken(9), action, listQuery, createdAt: now() } })
}

/** In short transactions. No one knows the edit's id until all its items are there. */
async function storeItems({ ids, edit }: Request & WithEdit, context: Context) {
  for (const batch of splitIntoBatches(ids)) {
    const items = await planItems(batch, edit.action, context)
    const rows = items.map((item) => ({ ...item, editId: edit.id }))
    await context.transact(({ bulk }) => bulk.insert('BulkEditItem', rows))
    await giveWay()
  }
  return { id: edit.id }
}

const storePreview = named(
  'storePreview',
  pipe(assign({ ids: chooseProducts }), assign({ edit: transaction(createEdit) }), storeItems),
)

function previewPlain(intent: 'publish' | 'unpublish' | 'delete') {
  const nameAction = (): BulkAction => ({ intent })
  return withSchema(selectionForm)(pipe(assign({ action: nameAction }), storePreview))
}

async function readCategorising(
  { mode, categoryId }: z.output<typeof categoriseForm>,
  context: Context,
) {
  const category = (await listCategoryChoices(null, context)).find(({ id }) => id === categoryId)
  if (!category) return fail(refuseDeletedCategory('categoryId'))
  return { intent: 'categorise', mode, categoryId, categoryName: category.name } as const
}

function readRepricing({ direction, unit, by, rounding, allPrices }: Repricing): BulkAction {
  return { intent: 'reprice', direction, unit, by, rounding, allPrices }
}

/** Changes no product. It gives the id of a preview, which `changeBulkEdit` can apply. */
export const previewBulkEdit = pipe(
  requireStaff,
  match('intent', {
    publish: previewPlain('publish'),
    unpublish: previewPlain('unpublish'),
    categorise: withSchema(categoriseForm)(
      pipe(assign({ action: readCategorising }), storePreview),
    ),
    reprice: withShopSchema(repriceForm)(pipe(assign({ action: readRepricing }), storePreview)),
    delete: previewPlain('delete'),
  }),
)
