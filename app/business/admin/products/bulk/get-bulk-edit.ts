import * as z from 'zod'
import type { Context } from '~/business/core/context'
import type { BulkOutcome, Prisma } from '~/business/core/database'
import { lookupKey } from '~/business/core/fields'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import { getStoredEdit, type WithEdit } from './bulk-edit'

const PAGE_SIZE = 50

const editQuery = z.object({
  id: lookupKey,
  /** Only the products that are left out, or those with a remark. */
  show: z.enum(['left', 'noted']).optional().catch(undefined),
  page: pageNumber,
})

const SHOWN = {
  left: { outcome: { in: ['refused', 'stale'] } },
  noted: { outcome: { notIn: ['refused', 'stale'] }, note: { not: '' } },
} satisfies Record<string, Prisma.BulkEditItemWhereInput>

function presentEdit({ edit: { action, listQuery, appliedAt } }: WithEdit) {
  return { action, listQuery, isApplied: appliedAt !== null }
}

async function countItems({ edit }: WithEdit, { db }: Context) {
  const where = { editId: edit.id }
  const groups = await db.bulkEditItem.groupBy({ by: 'outcome', where, _count: true })
  const counts: Record<BulkOutcome, number> = {
    waiting: 0,
    done: 0,
    unchanged: 0,
    refused: 0,
    stale: 0,
  }
  for (const { outcome, _count } of groups) counts[outcome] = _count
  return { ...counts, noted: await db.bulkEditItem.count({ where: { ...where, ...SHOWN.noted } }) }
}

async function readItems({ id, show, page }: z.output<typeof editQuery>, { db }: Context) {
  const where = { editId: id, ...(show && SHOWN[show]) }
  const items = await db.bulkEditItem.findMany({
    where,
    omit: { editId: true, version: true },
    orderBy: { id: 'asc' },
    ...toSlice(page, PAGE_SIZE),
  })
  const pageCount = countPages(await db.bulkEditItem.count({ where }), PAGE_SIZE)
  return { items, show: show ?? null, page, pageCount }
}

/** Its preview, its progress or its result. */
export const getBulkEdit = pipe(
  requireStaff,
  withSchema(editQuery)(
    pipe(
      assign({ edit: getStoredEdit }),
      collect({ edit: presentEdit, counts: countItems, listing: readItems }),
    ),
  ),
)
