import type { WriteContext } from '~/business/core/context'
import type { Prisma, User } from '~/business/core/database'
import { deleteAccountMail } from './delete-user'

/** The merchant brought it from another shop. Only a link sent to its email opens it. */
export function isImported({ role, passwordHash }: User): boolean {
  return role === 'customer' && passwordHash === null
}

/** Anyone can type any email. Until it is verified, it may be someone else's. */
export function isUnproven(user: User): boolean {
  return user.role === 'customer' && user.verifiedAt === null && !isImported(user)
}

type Holder = Pick<Prisma.UserCreateInput, 'email' | 'name' | 'role' | 'verifiedAt'> & {
  passwordHash: string
}

/** For someone with a right to the email. Neither the account's maker nor what they saved stays behind. */
export async function evictUnproven(
  { email }: { email: string },
  context: WriteContext,
): Promise<void> {
  const { count } = await context.db.user.deleteMany({
    where: { email, role: 'customer', verifiedAt: null, passwordHash: { not: null } },
  })
  if (count > 0) await deleteAccountMail({ email }, context)
}

/** An unproven account with that email is deleted. Any other is kept, and signed out. */
export async function handOverEmail(holder: Holder, context: WriteContext): Promise<User> {
  const { db } = context
  const { email } = holder
  await evictUnproven(holder, context)
  return db.user.upsert({
    where: { email },
    create: holder,
    update: { ...holder, logins: { deleteMany: {} }, links: { deleteMany: {} } },
  })
}

/** Whoever knew the old password, or holds a link to reset it, loses their way in and any new email. */
export async function replacePassword(
  { user, passwordHash }: { user: { id: number }; passwordHash: string },
  { db }: WriteContext,
): Promise<void> {
  await db.user.updateMany({ where: { id: user.id }, data: { passwordHash } })
  await db.login.deleteMany({ where: { userId: user.id } })
  await db.link.deleteMany({
    where: { userId: user.id, purpose: { in: ['reset', 'changeEmail'] } },
  })
}
