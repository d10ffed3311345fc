import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { lookupKey, wholeNumber } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { fail, withSchema } from '~/compose/with-context'

const MAX_WIDTH = 10_000

const imageQuery = z.object({ id: lookupKey, w: wholeNumber(1, MAX_WIDTH).catch(MAX_WIDTH) })

/** The narrowest copy that is at least `w` pixels wide, or else the widest. */
async function findCopy({ id, w }: z.output<typeof imageQuery>, { db }: Context) {
  const copy =
    (await db.image.findFirst({ where: { id, width: { gte: w } }, orderBy: { width: 'asc' } })) ??
    (await db.image.findFirst({ where: { id }, orderBy: { width: 'desc' } }))
  return copy?.data ?? fail(new NotFound(say('We could not find that image.')))
}

export const getImage = withSchema(imageQuery)(findCopy)
