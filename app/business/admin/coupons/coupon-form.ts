import * as z from 'zod'
import { addDays, findDayStart, toLocalDate } from '~/business/core/calendar'
import type { Coupon } from '~/business/core/database'
import { blankOr, checkbox, requiredText, wholeNumber } from '~/business/core/fields'
import { amount, percentage, toPercentage } from '~/business/core/money/fields'
import { toDecimal } from '~/business/core/money/to-decimal'
import type { ShopFormat } from '~/business/core/shop-schema'
import { addTime } from '~/business/core/time'
import { normaliseCode } from '~/business/pricing/coupons/coupon-rules'
import { scopeFields } from './coupon-scope'

const day = z.iso
  .date({ error: 'Enter a date such as 2030-12-24.', abort: true })
  .regex(/^2/, 'Enter a date between the years 2000 and 2999.')

const useLimit = blankOr(wholeNumber(1, 1_000_000_000))

const noValue = blankOr(z.literal([0, '0'], 'Leave this empty for free shipping.')).transform(
  () => 0,
)

const isPositive = (value: number): boolean => value > 0

/** A coupon starts with its first day and ends with its last, on the shop's clocks. */
export function couponForm(shop: ShopFormat) {
  const terms = scopeFields.extend({
    code: requiredText(50, 'Enter a code.').overwrite(normaliseCode),
    active: checkbox,
    minimumSpend: blankOr(amount(shop)).transform((spend) => spend ?? 0),
    startsAt: blankOr(day.transform((first) => findDayStart(first, shop.timeZone))),
    endsAt: blankOr(day.transform((last) => findDayStart(addDays(last, 1), shop.timeZone))),
    maxUses: useLimit,
    maxUsesPerCustomer: useLimit,
  })
  const aboveZero = 'Enter a discount above zero.'
  return z
    .discriminatedUnion(
      'kind',
      [
        terms.extend({
          kind: z.literal('percentage'),
          value: percentage.refine(isPositive, aboveZero),
        }),
        terms.extend({
          kind: z.literal('fixed'),
          value: amount(shop).refine(isPositive, aboveZero),
        }),
        terms.extend({ kind: z.literal('freeShipping'), value: noValue }),
      ],
      'Choose a kind of discount.',
    )
    .refine(
      ({ startsAt, endsAt }) =>
        !(startsAt instanceof Date && endsAt instanceof Date) || startsAt < endsAt,
      {
        error: 'The last day cannot be before the first.',
        path: ['endsAt'],
        // Also when other fields are wrong, so that all errors come at once.
        when: ({ value }) => value instanceof Object,
      },
    )
}

export type CouponFields = z.output<ReturnType<typeof couponForm>>

/** The way back: the value and the days as the form shows them. */
export function toTypedTerms({ kind, value, startsAt, endsAt }: Coupon, shop: ShopFormat) {
  const typedValues = {
    percentage: toPercentage(value),
    fixed: toDecimal(value, shop.currencyDigits),
    freeShipping: '',
  }
  return {
    value: typedValues[kind],
    firstDay: startsAt && toLocalDate(startsAt, shop.timeZone),
    lastDay: endsAt && toLocalDate(addTime(endsAt, -1), shop.timeZone),
  }
}
