// Whether the tax that prices include comes off where another rate applies.
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { blankOr, checkbox, optionalText } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { claimSettings, version } from '~/business/core/versions'
import { countryCode } from '~/business/pricing/delivery/address'
import { COUNTRY_CODES, nameCountries } from '~/business/pricing/delivery/countries'
import { normalizePostalCode } from '~/business/pricing/delivery/postal-codes'
import { findRegionCode, listRegions } from '~/business/pricing/delivery/regions'
import { formatRate } from '~/business/pricing/tax/present-taxes'
import { findHomeRate, type Home } from '~/business/pricing/tax/tax-terms'
import { fail, InputError, pipe, tap, transaction, withSchema } from '~/compose/with-context'

const homeForm = z.object({
  version,
  homeTaxComesOff: checkbox,
  homeCountry: blankOr(countryCode).transform((country) => country ?? ''),
  homeRegion: optionalText(100),
  homePostalCode: optionalText(20),
})

type HomeForm = z.output<typeof homeForm>
type Choice = Home & { homeTaxComesOff: boolean }

function recogniseHome({ version: _claimed, ...form }: HomeForm) {
  const { homeCountry, homeRegion, homePostalCode } = form
  const code = findRegionCode(homeCountry, homeRegion)
  if (homeRegion && !code && listRegions(homeCountry).length > 0)
    return fail(new InputError('That is no region of this country.', ['homeRegion']))
  const choice: Choice = {
    ...form,
    homeRegion: code ?? homeRegion,
    homePostalCode: normalizePostalCode(homeCountry, homePostalCode),
  }
  return choice
}

/** Without a rate at home, nothing would come off, and every other rate would be added on top. */
async function confirmHomeIsTaxed(choice: Choice, context: Context) {
  if (!choice.homeTaxComesOff || (await findHomeRate(choice, context)) > 0) return null
  const message = choice.homeCountry
    ? 'You have no standard rate for this place. Add the rate that your prices include first.'
    : 'Choose the country whose tax your prices include.'
  return fail(new InputError(message, ['homeCountry']))
}

async function storeChoice(data: Choice, { db }: WriteContext): Promise<Choice> {
  await db.shop.updateMany({ data })
  return data
}

export const saveHomeTax = pipe(
  requireStaff,
  withSchema(homeForm)(
    transaction(pipe(tap(claimSettings), recogniseHome, tap(confirmHomeIsTaxed), storeChoice)),
  ),
)

export async function describeHomeTax(_: unknown, context: Context) {
  const { shop } = context
  const { version, pricesIncludeTax, homeTaxComesOff, homeCountry, homeRegion, homePostalCode } =
    shop
  const rate = await findHomeRate(shop, context)
  return {
    ...{ version, pricesIncludeTax, homeTaxComesOff, homeCountry, homeRegion, homePostalCode },
    percentage: rate > 0 ? formatRate(rate, shop.locale) : null,
  }
}

async function gatherHomeTax(_: unknown, context: Context) {
  const countries = nameCountries(COUNTRY_CODES, context.shop.locale)
  return { home: await describeHomeTax(null, context), countries }
}

export const getHomeTax = pipe(requireStaff, gatherHomeTax)
