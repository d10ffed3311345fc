import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { id, requiredText } from '~/business/core/fields'
import { requireOwner } from '~/business/core/permissions'
import { createToken, hashToken } from '~/business/core/tokens'
import { collect, fail, match, pipe, transaction, withSchema } from '~/compose/with-context'

/** Lets a person, or a scanner of source code, tell what a leaked key is. */
const PREFIX = 'shop_'

const keyForm = z.object({
  name: requiredText(100, 'Enter a name, such as Warehouse.'),
  access: z.enum(['read', 'write'], 'Choose what it may do.'),
})

function findKeys(_: unknown, { db }: Context) {
  return db.apiKey.findMany({ omit: { tokenHash: true }, orderBy: { id: 'asc' } })
}

/** This is the only time that the key itself is known. */
async function insertKey({ name, access }: z.output<typeof keyForm>, { db, now }: WriteContext) {
  const token = PREFIX + createToken(32)
  const stored = { tokenHash: hashToken(token), ending: token.slice(-4) }
  await db.apiKey.create({
    data: { ...stored, name, canWrite: access === 'write', createdAt: now() },
  })
  return { name, token }
}

async function dropKey({ id }: { id: number }, { db }: WriteContext) {
  const key = await db.apiKey.findUnique({ where: { id }, select: { name: true } })
  await db.apiKey.deleteMany({ where: { id } })
  return key ?? fail(new NotFound('That key has already been revoked.'))
}

const create = withSchema(keyForm)(transaction(insertKey))
const revoke = withSchema(z.object({ id: id() }))(transaction(dropKey))

const getUrl = (_: unknown, { publicUrl }: Context): string => `${publicUrl}/api/admin`

export const listKeys = pipe(requireOwner, collect({ keys: findKeys, url: getUrl }))

export const changeKeys = pipe(requireOwner, match('intent', { create, revoke }))
