// Notes that staff leave for each other on an order. Nothing that a buyer gets is made from them.
import { nameActor } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { id, longText } from '~/business/core/fields'
import { addTime, MINUTE } from '~/business/core/time'
import { orderReference } from '~/business/orders/lock-order'
import type { Order } from '~/business/orders/order'
import { publishUpdate } from '~/business/orders/publish-order'
import { recordEvent } from '~/business/orders/record-event'
import { fail, named, pipe, tap } from '~/compose/with-context'
import { report, type Report } from './report-change'

export const noteForm = orderReference.extend({
  text: longText(2000).refine((text) => text !== '', 'Write a note.'),
})

export const noteChoice = orderReference.extend({ noteId: id() })

/** A form that is sent twice leaves one note. */
export async function saveNote(
  { order, text }: { order: Order; text: string },
  { db, actor, now }: WriteContext,
): Promise<void> {
  const note = { orderId: order.id, author: nameActor(actor), text }
  const last = await db.staffNote.findFirst({
    where: { orderId: order.id },
    orderBy: { id: 'desc' },
  })
  const isRepeat =
    last?.text === text && last.author === note.author && last.createdAt > addTime(now(), -MINUTE)
  if (!isRepeat) await db.staffNote.create({ data: { ...note, createdAt: now() } })
}

async function dropNote(
  { order, noteId }: { order: Order; noteId: number },
  context: WriteContext,
) {
  const { count } = await context.db.staffNote.deleteMany({
    where: { id: noteId, orderId: order.id },
  })
  if (count === 0) return fail(new NotFound('This order has no such note any more.'))
  await recordEvent(order, 'Note deleted', context)
}

const reportNote = ({ order }: { order: Order }): Report =>
  report(order, 'Added the note. The customer does not see it.')

const reportDeletion = ({ order }: { order: Order }): Report => report(order, 'Deleted the note.')

export const leaveNote = named('leaveNote', pipe(tap(saveNote), tap(publishUpdate), reportNote))

export const removeNote = named(
  'removeNote',
  pipe(tap(dropNote), tap(publishUpdate), reportDeletion),
)
