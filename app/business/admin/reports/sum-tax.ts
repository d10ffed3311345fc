import { groupBy } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import { sum } from '~/business/core/money/arithmetic'
import { nameCountry } from '~/business/pricing/delivery/countries'
import { formatRate } from '~/business/pricing/tax/present-taxes'
import type { Range } from './choose-range'
import { toSpan } from './days'

async function readSums(range: Range, side: 'days' | 'before', { db, shop }: Context) {
  const { start, end } = toSpan(range[side], shop.timeZone)
  const groups = await db.invoiceTax.groupBy({
    by: ['country', 'rate', 'kind'],
    where: { ...range.counted, issuedAt: { gte: start, lt: end } },
    _sum: { net: true, tax: true },
  })
  return groups.map(({ _sum: { net, tax }, ...group }) => {
    return { ...group, side, net: net ?? 0, tax: tax ?? 0 }
  })
}

type Sums = Awaited<ReturnType<typeof readSums>>

/** charged − refunded = tax, which is due on `net`. */
function toTaxFigures(parts: Sums) {
  const add = (some: Sums, name: 'net' | 'tax'): number => sum(some.map((part) => part[name]))
  const own = parts.filter(({ side }) => side === 'days')
  const before = parts.filter(({ side }) => side === 'before')
  const invoices = own.filter(({ kind }) => kind === 'invoice')
  return {
    net: add(own, 'net'),
    charged: add(invoices, 'tax'),
    refunded: add(invoices, 'tax') - add(own, 'tax'),
    tax: add(own, 'tax'),
    netBefore: add(before, 'net'),
    taxBefore: add(before, 'tax'),
  }
}

/** By the country and the rate on the invoice, whatever the order's address has become since. */
export async function sumTax({ range }: { range: Range }, context: Context) {
  const { locale } = context.shop
  const parts = [
    ...(await readSums(range, 'days', context)),
    ...(await readSums(range, 'before', context)),
  ]
  const rates = [...groupBy(parts, ({ country, rate }) => `${country} ${rate}`).values()].map(
    (alike) => {
      const [{ country, rate }] = alike
      const names = {
        countryName: nameCountry(country, locale),
        percentage: formatRate(rate, locale),
      }
      return { country, rate, ...names, ...toTaxFigures(alike) }
    },
  )
  const { compare } = new Intl.Collator(locale)
  return {
    rates: rates.sort((a, b) => compare(a.countryName, b.countryName) || b.rate - a.rate),
    total: toTaxFigures(parts),
  }
}
