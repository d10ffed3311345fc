// The printed page goes to the buyer, so it is not in the admin's English.
import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { Refund } from '~/business/core/database'
import type { Translator } from '~/business/core/language/translator'
import { sum } from '~/business/core/money/arithmetic'
import { toOrderNumber, type Order } from '~/business/orders/order'
import { presentTaxes } from '~/business/pricing/tax/present-taxes'

interface Sheet {
  order: Order
  /** Null until the order is paid. */
  number: string | null
  date: string
  refunds: Pick<Refund, 'amount' | 'createdAt'>[]
}

type Shop = Context['shop']
type Sum = { label: string; amount: number; tone?: 'quiet' | 'strong' }

function listSums({ order, refunds }: Sheet, t: Translator, shop: Shop): Sum[] {
  const { total, currency } = order
  const sums: Sum[] = [{ label: t('Total before tax'), amount: total - order.tax }]
  for (const { percentage, net, tax } of presentTaxes(order.taxes, shop.locale)) {
    if (order.taxes.length > 1)
      sums.push({ label: t('Taxable at {percentage}', { percentage }), amount: net, tone: 'quiet' })
    sums.push({ label: t('Tax at {percentage}', { percentage }), amount: tax })
  }
  sums.push({ label: t('Total ({currency})', { currency }), amount: total, tone: 'strong' })
  for (const { amount, createdAt } of refunds) {
    const date = sayMoment(createdAt, 'date', shop)
    sums.push({ label: t('Refunded on {date}', { date }), amount: -amount })
  }
  const left = total - sum(refunds.map(({ amount }) => amount))
  if (refunds.length > 0) sums.push({ label: t('After refunds'), amount: left, tone: 'strong' })
  return sums
}

function describeState({ testMode, paidAt, status }: Order, t: Translator, shop: Shop): string {
  const states = [
    testMode && t('Test order'),
    paidAt && t('Paid on {date}', { date: sayMoment(paidAt, 'date', shop) }),
    status === 'cancelled' && t('Cancelled'),
  ]
  return states.filter(Boolean).join(' · ') || t('Not yet paid')
}

export function wordInvoice(sheet: Sheet, t: Translator, shop: Shop) {
  const { order, number, date } = sheet
  const orderNumber = toOrderNumber(order)
  return {
    language: t.language,
    title: number
      ? t('Invoice {number}', { number })
      : t('Pro forma invoice {number}', { number: orderNumber }),
    facts: `${t('Order {number}', { number: orderNumber })} · ${t('Dated {date}', { date })}`,
    state: describeState(order, t, shop),
    columns: {
      item: t('Item'),
      quantity: t('Quantity'),
      price: t('Price'),
      discount: t('Discount'),
      tax: order.pricesIncludeTax ? t('Included tax') : t('Tax'),
      total: t('Total'),
    },
    tax: t('Tax'),
    shipping: t('Shipping'),
    sums: listSums(sheet, t, shop),
    howToPay: t('How to pay'),
  }
}
