// Why no method takes a cart, in the shopper's words, at the field that they can change.
import { say, type Phrase } from '~/business/core/language/phrase'
import { InputError } from '~/compose/with-context'
import { sayCountry } from '../delivery/countries'
import type { Zone } from '../delivery/destinations'
import { findRegionCode, nameRegion } from '../delivery/regions'
import { listZoneRegions, matchZone, type Destination } from './match-zone'
import { formatWeight, type WeightLimits } from './weights'

const refuse = (field: keyof Destination, message: Phrase): InputError =>
  new InputError(message, ['address', field])

export function refuseUnknownRegion({ country }: Destination): InputError {
  return refuse(
    'region',
    say('Choose the state or region: shipping in {country} depends on it.', {
      country: sayCountry(country),
    }),
  )
}

/** `zones` are those of the address's country. */
export function refuseDestination(zones: Zone[], to: Destination): InputError {
  const served = zones.filter(({ methods }) => methods.length > 0)
  if (served.length === 0)
    return refuse(
      'country',
      say('We do not ship to {country}.', { country: sayCountry(to.country) }),
    )

  const region = findRegionCode(to.country, to.region) ?? ''
  const isRegionClosed = matchZone(zones, { ...to, postalCode: '' })?.methods.length === 0
  const couldServe = (zone: Zone): boolean =>
    zone.regions ? listZoneRegions(zone).includes(region) : !isRegionClosed || !!zone.postalCodes
  if (region && !served.some(couldServe))
    return refuse(
      'region',
      say('We do not ship to {region}.', { region: nameRegion(to.country, region) }),
    )

  return refuse(
    'postalCode',
    to.postalCode
      ? say('We do not ship to the postcode {postalCode}.', { postalCode: to.postalCode })
      : say('Enter the postcode: shipping depends on it.'),
  )
}

export function refuseWeight(methods: WeightLimits[], grams: number, locale: string): InputError {
  const show = (weight: number): string => formatWeight(weight, locale)
  const weight = show(grams)
  const most = Math.max(...methods.map(({ maxWeight }) => maxWeight ?? Infinity))
  const least = Math.min(...methods.map(({ minWeight }) => minWeight ?? 0))
  const message =
    grams > most
      ? say(
          'Your cart weighs {weight}, and we can send at most {most} to your address. Take something out, or contact us.',
          { weight, most: show(most) },
        )
      : grams < least
        ? say(
            'Your cart weighs {weight}, and we only send {least} or more to your address. Add something, or contact us.',
            { weight, least: show(least) },
          )
        : say(
            'Your cart weighs {weight}, and we have no way to send that weight to your address. Change your cart, or contact us.',
            { weight },
          )
  return new InputError(message, ['lines'])
}
