import * as z from 'zod'
import { fail, withSchema } from '~/compose/with-context'
import type { Context } from '../context'
import { NotFound } from '../errors'
import { lookupKey, wholeNumber } from '../fields'

const MAX_WIDTH = 10_000

const imageQuery = z.object({ id: lookupKey, w: wholeNumber(1, MAX_WIDTH).catch(MAX_WIDTH) })

/** The narrowest copy that is at least `w` pixels wide, or else the widest. */
async function findCopy({ id, w }: z.output<typeof imageQuery>, { db }: Context) {
  const copy =
    (await db.image.findFirst({ where: { id, width: { gte: w } }, orderBy: { width: 'asc' } })) ??
    (await db.image.findFirst({ where: { id }, orderBy: { width: 'desc' } }))
  return copy?.data ?? fail(new NotFound('We could not find that image.'))
}

export const getImage = withSchema(imageQuery)(findCopy)
