import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { BulkEdit } from '~/business/core/database'
import { lookupKey } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { addTime, DAY } from '~/business/core/time'
import { giveWay } from '~/business/transfer/take-turns'
import { assign, match, pipe, tap, transaction, when, withSchema } from '~/compose/with-context'
import { applyBatch } from './apply-batch'
import { getStoredEdit, type WithEdit } from './bulk-edit'

const KEPT_FOR = DAY

async function startEdit({ edit }: WithEdit, { db, now }: WriteContext): Promise<void> {
  await db.bulkEdit.updateMany({
    where: { id: edit.id, appliedAt: null },
    data: { appliedAt: now() },
  })
}

const nameEdit = ({ edit }: WithEdit): { id: string } => ({ id: edit.id })

/** The first batch is done before the reply, and any others by `continueBulkEdits`. */
const applyEdit = withSchema(z.object({ id: lookupKey }))(
  pipe(assign({ edit: getStoredEdit }), tap(transaction(startEdit)), tap(applyBatch), nameEdit),
)

export const changeBulkEdit = pipe(requireStaff, match('intent', { apply: applyEdit }))

function findRunningEdit(_: unknown, { db }: Context): Promise<BulkEdit | null> {
  const where = { appliedAt: { not: null }, items: { some: { outcome: 'waiting' } } } as const
  return db.bulkEdit.findFirst({ where, orderBy: { appliedAt: 'asc' } })
}

const hasEdit = (found: { edit: BulkEdit | null }): found is WithEdit => found.edit !== null
const letShopAnswer = (): Promise<void> => giveWay()

export const continueBulkEdits = pipe(
  requireStaff,
  assign({ edit: findRunningEdit }),
  when(hasEdit, pipe(applyBatch, tap(letShopAnswer))),
)

async function deleteOldEdits(_: unknown, { db, now }: WriteContext): Promise<void> {
  const old = { lt: addTime(now(), -KEPT_FOR) }
  const finished = { appliedAt: old, items: { none: { outcome: 'waiting' } } } as const
  await db.bulkEdit.deleteMany({ where: { OR: [{ appliedAt: null, createdAt: old }, finished] } })
}

export const clearOldBulkEdits = pipe(requireStaff, transaction(deleteOldEdits))
