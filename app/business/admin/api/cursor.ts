// A list is walked from the newest id down. Ids never change and are never given again, so whatever
// is added, changed or deleted meanwhile, no other row is met twice or missed.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { wholeNumber } from '~/business/core/fields'
import { addTime, MINUTE } from '~/business/core/time'

/** A change is timed when it is written, and seen only once it is committed. Clocks differ, too. */
const OVERLAP = MINUTE

const TIME_MESSAGE = 'Send a time such as 2030-12-24T18:00:00Z.'
const CURSOR_MESSAGE = 'Send the `next` of the page before.'

export const moment = z
  .string(TIME_MESSAGE)
  // In a query, a plus that was not escaped arrives as a space.
  .overwrite((text) => text.replace(' ', '+'))
  .pipe(
    z.iso
      .datetime({ offset: true, error: TIME_MESSAGE, abort: true })
      .regex(/^(19|2\d)/, TIME_MESSAGE),
  )
  .transform((text) => new Date(text))

/** The last id of the page before, and when the walk began. */
const cursor = z
  .string(CURSOR_MESSAGE)
  .regex(/^\d{1,10}-\d{1,14}$/, CURSOR_MESSAGE)
  .transform((text) => {
    const [before = 0, began = 0] = text.split('-').map(Number)
    return { before: Math.min(before, 2 ** 31 - 1), began: new Date(began) }
  })

export const pageQuery = z.object({
  cursor: cursor.optional().describe('The `next` of the page before'),
  limit: wholeNumber(1, 250).default(50),
  updatedSince: moment.optional().describe('Only what was added or changed at this time or later'),
})

export type PageQuery = z.output<typeof pageQuery>

interface Slice {
  where: { id: { lt: number | undefined }; updatedAt: { gte: Date | undefined } }
  orderBy: { id: 'desc' }
  take: number
}

export async function readPage<Row extends { id: number }>(
  { cursor, limit, updatedSince }: PageQuery,
  { now }: Context,
  find: (slice: Slice) => Promise<Row[]>,
) {
  const began = cursor?.began ?? now()
  const where = { id: { lt: cursor?.before }, updatedAt: { gte: updatedSince } }
  const found = await find({ where, orderBy: { id: 'desc' }, take: limit + 1 })
  const last = found.length > limit ? found[limit - 1] : undefined
  return {
    rows: found.slice(0, limit),
    next: last ? `${last.id}-${began.getTime()}` : null,
    nextUpdatedSince: addTime(began, -OVERLAP),
  }
}
