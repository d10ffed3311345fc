// The shop's own pages send `shownCountry`, the country whose fields they showed. Whoever saw the
// fields can be asked for more than a program is.
import * as z from 'zod'
import { say } from '~/business/core/language/phrase'
import { omit } from '~/business/core/omit'
import {
  addressParts,
  askForPostalCode,
  checkAddress,
  refusePart,
  tidyAddress,
  type Address,
} from './address'
import { requiresPart } from './address-format'
import { findRegionCode, listRegions } from './regions'

const typedAddress = addressParts.extend({
  shownCountry: z.string().optional().describe('Sent by the shop’s own pages'),
})

type Typed = z.output<typeof typedAddress>

const sawOtherFields = ({ shownCountry, country }: Typed): boolean =>
  shownCountry !== undefined && shownCountry !== country && country !== ''

/** `WA` from the list of the United States is not Western Australia. */
function dropOtherRegion(typed: Typed): Typed {
  const isFromOtherList = sawOtherFields(typed) && listRegions(typed.shownCountry ?? '').length > 0
  return isFromOtherList ? { ...typed, region: '' } : typed
}

function insistOnFields(typed: Typed, context: z.RefinementCtx): void {
  const { shownCountry, country, region, postalCode } = typed
  if (shownCountry === undefined) return
  if (!postalCode && requiresPart(country, 'postalCode'))
    refusePart('postalCode', askForPostalCode(country), context)
  const isWanted = region !== '' || requiresPart(country, 'region')
  if (listRegions(country).length > 0) {
    if (isWanted && !findRegionCode(country, region))
      refusePart('region', say('Choose one from the list.'), context)
  } else if (isWanted && !region) refusePart('region', say('Enter the state or region.'), context)
}

/** Without JavaScript, this is how a page comes to show another country's fields. */
function blameOtherFields(typed: Typed, context: z.RefinementCtx): void {
  if (!sawOtherFields(typed) || context.issues.length === 0) return
  context.issues.length = 0
  refusePart(
    'shownCountry',
    say('These are the fields for that country. Please fill them in.'),
    context,
  )
}

export const addressForm = typedAddress
  .overwrite(dropOtherRegion)
  .overwrite(tidyAddress)
  .superRefine(insistOnFields)
  .superRefine(checkAddress)
  .superRefine(blameOtherFields)
  .transform((typed): Address => omit(typed, ['shownCountry']))

const isUnticked = (sent: unknown): boolean =>
  typeof sent === 'object' && sent !== null && 'shownCountry' in sent && !('separate' in sent)

/** Null for none. A page always sends the fields, and `separate` if its box is ticked. */
export const billingAddressForm = z.preprocess(
  (sent) => (isUnticked(sent) ? null : sent),
  addressForm.nullish(),
)
