import type { Context } from '~/business/core/context'
import { CARD } from '~/business/core/ports/card-provider'

/** Shoppers can order with a card that moves no money. */
export function takesTestCards({ payments }: Context): boolean {
  return payments.card?.mode === 'test'
}

/** A shop that has taken a real card payment stays live, even if test keys are put back for a day. */
export async function hasGoneLive(context: Context): Promise<boolean> {
  const { db, payments } = context
  if (!takesTestCards(context)) return payments.card !== null || !payments.test
  const realPayment = await db.payment.findFirst({
    where: { method: CARD, status: 'succeeded', order: { testMode: false } },
    select: { id: true },
  })
  return realPayment !== null
}

/** The orders that figures are made of. Test orders count only while the shop is being tried out. */
export async function whereOrdersCount(context: Context): Promise<{ testMode?: false }> {
  return (await hasGoneLive(context)) ? { testMode: false } : {}
}
