import { say, type Phrase } from '~/business/core/language/phrase'
import type { Address } from './address'
import { requiresPart } from './address-format'

/** A program may leave out the postcode that the shop's own pages insist on. */
export function noticeAddress(address: Address | null): { kind: 'address'; message: Phrase }[] {
  if (!address || address.postalCode || !requiresPart(address.country, 'postalCode')) return []
  return [
    { kind: 'address', message: say('The address has no postal code, which delivery may need.') },
  ]
}
