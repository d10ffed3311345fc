import * as z from 'zod'
import { optionalText, requiredText, textIfSent } from '~/business/core/fields'
import { say, type Phrase } from '~/business/core/language/phrase'
import { getAddressFormat, requiresPart } from './address-format'
import { COUNTRY_CODES } from './countries'
import { toInternationalPhone } from './phones'
import { isPossiblePostalCode, normalizePostalCode } from './postal-codes'
import { findRegionCode } from './regions'
import { isPossibleVatNumber } from './vat-numbers'

export const countryCode = z
  .string(say('Choose a country.'))
  .trim()
  .toUpperCase()
  .refine((code) => COUNTRY_CODES.includes(code), say('Choose a country.'))

/** Absent when it was not sent, as in the addresses that were stored before it existed. */
const extraText = (max: number) => textIfSent(optionalText(max))

export const addressParts = z.object(
  {
    name: requiredText(200, say('Enter the recipient’s name.')),
    company: extraText(200),
    line1: requiredText(200, say('Enter the street address.')),
    line2: optionalText(200),
    district: extraText(100),
    city: optionalText(100),
    region: optionalText(100),
    postalCode: optionalText(20),
    country: countryCode,
    phone: extraText(40),
    vatNumber: extraText(40),
  },
  say('Enter an address.'),
)

export type Address = z.output<typeof addressParts>

/** What is not recognised stays as it was typed. */
export function tidyAddress<Typed extends Address>(typed: Typed): Typed {
  const { country, region, postalCode, phone } = typed
  return {
    ...typed,
    region: findRegionCode(country, region) ?? region,
    postalCode: normalizePostalCode(country, postalCode),
    ...(phone && { phone: toInternationalPhone(country, phone) ?? phone }),
  }
}

export function askForPostalCode(country: string): Phrase {
  return say('Enter a postal code such as {example}.', {
    example: getAddressFormat(country).postalCodeExample,
  })
}

export const refusePart = (part: string, message: Phrase, context: z.RefinementCtx): void =>
  context.addIssue({ code: 'custom', path: [part], ...message.error(), continue: true })

/** It waits only for a VAT number, so an address without one can be parsed at once. */
export function checkAddress(typed: Address, context: z.RefinementCtx): Promise<void> | void {
  const { country, city, postalCode, phone, vatNumber } = typed
  if (!city && requiresPart(country, 'city'))
    refusePart('city', say('Enter the town or city.'), context)
  if (postalCode && !isPossiblePostalCode(country, postalCode))
    refusePart('postalCode', askForPostalCode(country), context)
  if (phone && !toInternationalPhone(country, phone))
    refusePart(
      'phone',
      say('Enter the whole number. Start one from another country with +.'),
      context,
    )
  if (!vatNumber) return
  return isPossibleVatNumber(country, vatNumber).then((isPossible) => {
    if (!isPossible) refusePart('vatNumber', say('This VAT number has a mistake in it.'), context)
  })
}

/** From a program or a file. It may lack the region and the postcode, but nothing is impossible. */
export const address = addressParts.overwrite(tidyAddress).superRefine(checkAddress)
