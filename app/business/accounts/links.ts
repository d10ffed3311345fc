// Opening a link only shows a form, since mail scanners open links too. The form's POST spends it.
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { Link } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { lookupKey } from '~/business/core/fields'
import { joinWordings, say } from '~/business/core/language/phrase'
import { addTime, DAY, HOUR } from '~/business/core/time'
import { createToken, hashToken } from '~/business/core/tokens'
import { fail } from '~/compose/with-context'

const LINKS = {
  verify: {
    path: '/account/verify',
    lifetime: DAY,
    remedy: say('Ask for a new one in your account.'),
  },
  reset: {
    path: '/account/reset-password',
    lifetime: HOUR,
    remedy: say('Ask for a new one when you sign in.'),
  },
  changeEmail: {
    path: '/account/confirm-email',
    lifetime: DAY,
    remedy: say('Ask for a new one in your account.'),
  },
  invite: { path: '/account/join', lifetime: 7 * DAY, remedy: say('Ask the owner for a new one.') },
  setup: {
    path: '/setup',
    lifetime: DAY,
    remedy: say('A shop with no owner prints a new one each time it starts.'),
  },
}

export type LinkPurpose = keyof typeof LINKS

export const linkReference = z.object({ token: lookupKey.catch('') })
export type LinkReference = z.output<typeof linkReference>

export interface WithLink {
  link: Link & { purpose: LinkPurpose }
}

export function refuseLink(purpose: LinkPurpose): NotFound {
  return new NotFound(
    joinWordings([say('This link has been used or has expired.'), LINKS[purpose].remedy]),
  )
}

/** Gives the link's URL. Only a hash of its token is stored. */
export async function createLink(
  link: { purpose: LinkPurpose; userId?: number; email?: string },
  { db, now, publicUrl }: WriteContext,
): Promise<string> {
  const { path, lifetime } = LINKS[link.purpose]
  const token = createToken(32)
  await db.link.create({
    data: { ...link, tokenHash: hashToken(token), expiresAt: addTime(now(), lifetime) },
  })
  return `${publicUrl}${path}?token=${token}`
}

export async function findLink(
  purpose: LinkPurpose,
  { token }: LinkReference,
  { db, now }: Context,
) {
  const link = await db.link.findUnique({
    where: { tokenHash: hashToken(token), purpose, expiresAt: { gt: now() } },
    include: { user: true },
  })
  return link && { ...link, purpose }
}

/** Of requests that race for a link, only one deletes it. Others like it then die with it. */
export async function spendLink({ link }: WithLink, { db }: WriteContext) {
  const { tokenHash, purpose, userId, email } = link
  // The user is locked first, so that two of their links are spent in turn.
  if (userId !== null) await db.user.updateMany({ where: { id: userId }, data: { id: userId } })
  const { count } = await db.link.deleteMany({ where: { tokenHash } })
  if (count === 0) return fail(refuseLink(purpose))
  await db.link.deleteMany({ where: { purpose, userId, email } })
}
