import { nameActor } from '~/business/core/actor'
import type { Context } from '~/business/core/context'
import type { RateLimits } from '~/business/core/ports/rate-limits'

const NO_LIMITS: RateLimits = {
  allow: () => Promise.resolve(true),
  findWait: () => Promise.resolve(0),
  forget: () => Promise.resolve(),
}

/**
 * The world as the shopper's own rules see it while staff use them for a customer. The actor keeps
 * only its name, so its account, cart and gift stay out of the order. What guards the shop against
 * strangers is lifted: the rate limits, and who may pay later.
 */
function actForCustomer<Given extends Context>(context: Given, isPaid: boolean): Given {
  return {
    ...context,
    entry: { isPaid },
    actor: { role: 'system', name: nameActor(context.actor) },
    visitor: { network: context.visitor.network, loginToken: null, cartToken: null, cart: null },
    limits: NO_LIMITS,
    shop: { ...context.shop, manualPayment: true, payLaterCeiling: null },
    transact: (work) => context.transact((inner) => work(actForCustomer(inner, isPaid))),
  }
}

/** For `mapParameters`. */
export function forCustomer(input: unknown, context: Context): [unknown, Context] {
  return [input, actForCustomer(context, false)]
}

/** The same for placing. The money, paid or not, does not go through the shop's card provider. */
export function forPayingCustomer(form: { paid: boolean }, context: Context): [unknown, Context] {
  return [{ ...form, paymentMethod: 'manual' }, actForCustomer(context, form.paid)]
}
