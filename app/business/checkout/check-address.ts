// What this shop asks of an address, beyond what its country does. Each gives a refusal, or null.
import type { Context } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import type { Address } from '~/business/pricing/delivery/address'
import { sayCountry } from '~/business/pricing/delivery/countries'
import { findRegionCode, listRegions } from '~/business/pricing/delivery/regions'
import { listTaxedRegions } from '~/business/pricing/tax/find-rates'
import { coversRegion } from '~/business/pricing/tax/rate-regions'
import { InputError } from '~/compose/with-context'

/** A region that the shop cannot place would go untaxed. */
export async function checkTaxedRegion({ country, region }: Address, context: Context) {
  const taxed = await listTaxedRegions(country, context)
  if (taxed.length === 0 || findRegionCode(country, region)) return null
  const hasRate = taxed.some((each) => coversRegion({ country, region: each }, region))
  if (region && (hasRate || listRegions(country).length === 0)) return null
  const values = { country: sayCountry(country) }
  const message = region
    ? say('We do not know this state or region, and tax in {country} depends on it.', values)
    : say('Enter the state or region: tax in {country} depends on it.', values)
  return new InputError(message, ['address', 'region'])
}

export function checkPhone({ phone }: Address, { shop }: Context): InputError | null {
  if (phone || !shop.requirePhone) return null
  return new InputError(say('Enter a phone number.'), ['address', 'phone'])
}
