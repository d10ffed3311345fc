import * as z from 'zod'
import { collect, fail, pipe, withSchema } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import type { Context } from '../context'
import type { TaxRate } from '../database'
import { id } from '../fields'
import { toPercentage } from '../money/fields'
import { getChecklist } from '../settings/checklist'
import { COUNTRY_CODES, nameCountries, nameCountry } from '../shipping/countries'
import { refuseMissing } from '../versions'

function presentRate(rate: TaxRate, { shop }: Context) {
  return {
    ...rate,
    countryName: nameCountry(rate.country, shop.locale),
    percentage: toPercentage(rate.rate),
  }
}

async function findRates(_: unknown, context: Context) {
  const { compare } = new Intl.Collator(context.shop.locale)
  return (await context.db.taxRate.findMany())
    .map((rate) => presentRate(rate, context))
    .sort((a, b) => compare(a.countryName, b.countryName) || compare(a.region, b.region))
}

const listCountries = (_: unknown, { shop }: Context) => nameCountries(COUNTRY_CODES, shop.locale)
const isTaxIncluded = (_: unknown, { shop }: Context): boolean => shop.pricesIncludeTax

export const listTaxRates = pipe(
  requireStaff,
  collect({
    rates: findRates,
    countries: listCountries,
    pricesIncludeTax: isTaxIncluded,
    checklist: getChecklist,
  }),
)

async function findRate({ id }: { id: number }, { db }: Context) {
  return (await db.taxRate.findUnique({ where: { id } })) ?? fail(refuseMissing('tax rate'))
}

export const getTaxRate = pipe(
  requireStaff,
  withSchema(z.object({ id: id().catch(0) }))(
    collect({ rate: pipe(findRate, presentRate), countries: listCountries }),
  ),
)
