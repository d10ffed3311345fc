import type { WriteContext } from '~/business/core/context'

const ACCOUNT_MAIL = ['verification', 'accountExists', 'passwordReset']

/** Sent or not. Mail about an order stays, so that its buyer still hears of a shipment or a refund. */
export async function deleteAccountMail(
  { email }: { email: string },
  { db }: WriteContext,
): Promise<void> {
  await db.mail.deleteMany({ where: { to: email, kind: { in: ACCOUNT_MAIL } } })
}

/** Logins, links, addresses and carts go with it. Orders stay, for the merchant's books. */
export async function deleteUser(
  { user }: { user: { id: number; email: string } },
  context: WriteContext,
): Promise<void> {
  await context.db.user.deleteMany({ where: { id: user.id } })
  await context.db.mail.deleteMany({ where: { userId: user.id } })
  await deleteAccountMail(user, context)
}
