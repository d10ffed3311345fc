// Placing an order costs nothing, yet it takes stock and sends mail. The counts are written in the
// order's transaction, so an order that is refused for any reason is not counted.
import { isMember } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'
import { TooManyAttempts } from '~/business/core/errors'
import { joinWordings, say, type Phrase } from '~/business/core/language/phrase'
import { CARD } from '~/business/core/ports/card-provider'
import type { RateLimitRule } from '~/business/core/ports/rate-limits'
import { fail } from '~/compose/with-context'
import type { Checkout } from './states'

type Counter = { rule: RateLimitRule; key: string; reason: Phrase }

/** `ann+shop@example.com` and `a.nn@example.com` often reach the inbox of `ann@example.com`. */
function toInbox(email: string): string {
  return email.replace(/^[^@]*/, (mailbox) => mailbox.replace(/\+.*|\./g, ''))
}

function listCounters(
  { paymentMethod, totals, email }: Checkout,
  { actor, visitor }: WriteContext,
): Counter[] {
  if (paymentMethod === 'test') return []
  const fromNetwork = {
    key: visitor.network,
    reason: say('Too many orders came from your network.'),
  }
  // A card order mails no one until it is paid, and soon gives its stock back if it is not.
  if (paymentMethod === CARD && totals.total > 0)
    return [{ rule: 'cardOrderByNetwork', ...fromNetwork }]

  const byNetwork: Counter = { rule: 'unpaidOrderByNetwork', ...fromNetwork }
  // Or a stranger could keep a member from ordering, by ordering with their email.
  if (isMember(actor) && actor.verified && actor.email === email) return [byNetwork]
  const reason = say('Too many orders were placed with this email and not paid at once.')
  return [byNetwork, { rule: 'unpaidOrderByEmail', key: toInbox(email), reason }]
}

export async function limitUnpaidOrders(checkout: Checkout, context: WriteContext) {
  const { limits } = context
  for (const { rule, key, reason } of listCounters(checkout, context)) {
    if (await limits.allow(rule, key)) continue
    const wait = await limits.findWait(rule, key)
    return fail(new TooManyAttempts(joinWordings([reason, say('Your cart is kept.')]), wait))
  }
}
