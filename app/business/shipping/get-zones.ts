import * as z from 'zod'
import { collect, fail, pipe, withSchema } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'
import { id } from '../fields'
import { getChecklist } from '../settings/checklist'
import { refuseMissing } from '../versions'
import { COUNTRY_CODES, nameCountries } from './countries'
import { getZones } from './destinations'

async function describeZones(_: unknown, context: Context) {
  return (await getZones(context)).map((zone) => ({
    ...zone,
    countryNames: nameCountries(zone.countries, context.shop.locale).map(({ name }) => name),
    methods: zone.methods.toSorted((a, b) => a.id - b.id),
  }))
}

export const listZones = pipe(
  requireStaff,
  collect({ zones: describeZones, checklist: getChecklist }),
)

/** Every country, with the other zone that already has it. */
async function listCountries({ id }: { id?: number }, context: Context) {
  const others = (await getZones(context)).filter((zone) => zone.id !== id)
  return nameCountries(COUNTRY_CODES, context.shop.locale).map((country) => ({
    ...country,
    takenBy: others.find(({ countries }) => countries.includes(country.code))?.name ?? null,
  }))
}

export const getNewZone = pipe(requireStaff, collect({ countries: listCountries }))

async function findZone({ id }: { id: number }, context: Context) {
  const zones = await describeZones(null, context)
  return zones.find((zone) => zone.id === id) ?? fail(refuseMissing('zone'))
}

export const getZone = pipe(
  requireStaff,
  withSchema(z.object({ id: id().catch(0) }))(
    collect({ zone: findZone, countries: listCountries }),
  ),
)
