import type { Context } from '~/business/core/context'
import { ProviderRefused, ProviderUnavailable } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { AccountRefused, KeyRefused, UnknownToProvider } from '~/business/core/ports/card-provider'
import { TimedOut } from '~/compose/with-context'
import { nameProvider } from './provider'

const OUT_OF_ORDER = say(
  'Card payments are not working in this shop at the moment. Pay another way, or come back later.',
)
const WRONG_AMOUNT = say(
  'This amount cannot be paid by card. Change your cart, or pay another way.',
)

export const refuseUnreachable = (context: Context): ProviderUnavailable =>
  new ProviderUnavailable(
    say('We could not reach {provider}, which takes our card payments. Try again in a moment.', {
      provider: nameProvider(context),
    }),
  )

type ForMerchant = KeyRefused | AccountRefused | UnknownToProvider

/** For `mapErrors`. The provider's own words are for the merchant, so none of them get through. */
export function explainToShopper<E extends Error>(errors: E[], _: unknown, context: Context) {
  return errors.map((error) => {
    if (error instanceof TimedOut || error instanceof ProviderUnavailable)
      return refuseUnreachable(context)
    if (error instanceof ProviderRefused)
      return new ProviderRefused(error.path[0] === 'amount' ? WRONG_AMOUNT : OUT_OF_ORDER)
    if ([KeyRefused, AccountRefused, UnknownToProvider].some((kind) => error instanceof kind))
      return new ProviderUnavailable(OUT_OF_ORDER)
    return error as Exclude<E, ForMerchant | TimedOut>
  })
}
