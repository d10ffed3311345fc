import { nameItem } from '~/business/catalog/product'
import { formatMoment, toLocalDate } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { Refund, Shipment } from '~/business/core/database'
import { sum } from '~/business/core/money/arithmetic'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { toPercentage } from '~/business/core/money/fields'
import { toDecimal } from '~/business/core/money/to-decimal'
import { requireStaff } from '~/business/core/permissions'
import { toOrderNumber, WITH_LINES, type Order } from '~/business/orders/order'
import { sumByRate, type TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import type { CsvCell } from '~/business/transfer/write-csv'
import { pipe, withSchema } from '~/compose/with-context'
import { findBatch, selectOrders, type Selection } from './find-orders'
import { orderFilter } from './order-filter'

const BATCH_SIZE = 250

type RefundedOrder = Order & { refunds: Pick<Refund, 'taxes'>[]; shipments: Shipment[] }

const sumRefunds = ({ refunds }: RefundedOrder): TaxAtRate[] =>
  sumByRate(refunds.flatMap(({ taxes }) => taxes))

/** One row for each order, so that a column of amounts can be added up. */
function listColumns(timeZone: string): Record<string, (order: RefundedOrder) => CsvCell> {
  const time = (moment: Date | null): string | null =>
    moment &&
    `${toLocalDate(moment, timeZone)} ${formatMoment(moment, 'time', { locale: 'en', timeZone })}`
  const money = (amount: number, { currency }: Order): string =>
    toDecimal(amount, getCurrencyDigits(currency))
  const byRate = (taxes: TaxAtRate[], order: Order): string =>
    taxes
      .map(
        ({ rate, net, tax }) =>
          `${toPercentage(rate)}% of ${money(net, order)}: ${money(tax, order)}`,
      )
      .join('\n')
  const billing = (part: keyof Order['address']) => (order: Order) =>
    order.billingAddress?.[part] ?? ''
  return {
    Number: toOrderNumber,
    Status: (order) => order.status,
    [`Placed (${timeZone})`]: (order) => time(order.createdAt),
    [`Paid (${timeZone})`]: (order) => time(order.paidAt),
    [`Shipped (${timeZone})`]: (order) => time(order.shippedAt),
    Email: (order) => order.email,
    Name: ({ address }) => address.name,
    'Address 1': ({ address }) => address.line1,
    'Address 2': ({ address }) => address.line2,
    City: ({ address }) => address.city,
    Region: ({ address }) => address.region,
    'Postal code': ({ address }) => address.postalCode,
    Country: ({ address }) => address.country,
    Items: ({ lines }) =>
      lines
        .map((line) => `${line.quantity} × ${nameItem(line)}${line.sku ? ` [${line.sku}]` : ''}`)
        .join('\n'),
    Currency: (order) => order.currency,
    Subtotal: (order) => money(order.subtotal, order),
    Discount: (order) => money(order.discount, order),
    Shipping: (order) => money(order.shipping, order),
    Tax: (order) => money(order.tax, order),
    Total: (order) => money(order.total, order),
    Refunded: (order) => money(order.refunded, order),
    'Tax rate (%)': ({ taxes, taxRate }) =>
      taxes.map(({ rate }) => toPercentage(rate)).join('\n') || toPercentage(taxRate),
    'Prices include tax': (order) => order.pricesIncludeTax,
    Coupon: (order) => order.couponCode,
    'Payment method': (order) => order.paymentMethod,
    'Shipping method': (order) => order.shippingMethod,
    'Tracking number': ({ shipments }) =>
      shipments.flatMap(({ trackingNumber }) => trackingNumber || []).join('\n'),
    'Test order': (order) => order.testMode,
    'Tax by rate': (order) => byRate(order.taxes, order),
    'Refunded tax': (order) => money(sum(sumRefunds(order).map(({ tax }) => tax)), order),
    'Refunded tax by rate': (order) => byRate(sumRefunds(order), order),
    District: ({ address }) => address.district ?? '',
    Company: ({ address }) => address.company ?? '',
    Phone: ({ address }) => address.phone ?? '',
    'VAT number': ({ address, billingAddress }) =>
      billingAddress?.vatNumber || (address.vatNumber ?? ''),
    'Billing name': billing('name'),
    'Billing company': billing('company'),
    'Billing address 1': billing('line1'),
    'Billing address 2': billing('line2'),
    'Billing district': billing('district'),
    'Billing city': billing('city'),
    'Billing region': billing('region'),
    'Billing postal code': billing('postalCode'),
    'Billing country': billing('country'),
    Note: (order) => order.note,
  }
}

/** One batch of orders is in memory at a time. */
async function* writeOrders(selection: Selection, context: Context): AsyncGenerator<string> {
  const { BYTE_ORDER_MARK, writeCsv } = await import('~/business/transfer/write-csv')
  const columns = listColumns(context.shop.timeZone)
  yield BYTE_ORDER_MARK + writeCsv([Object.keys(columns)])

  let before: number | null = null
  do {
    const { where, next } = await findBatch({ selection, before, size: BATCH_SIZE }, context)
    const orders = await context.db.order.findMany({
      where,
      orderBy: { id: 'desc' },
      include: {
        ...WITH_LINES,
        shipments: { orderBy: { id: 'asc' } },
        refunds: { where: { status: { not: 'failed' } }, select: { taxes: true } },
      },
    })
    yield writeCsv(orders.map((order) => Object.values(columns).map((read) => read(order))))
    before = next
    // SQLite answers without waiting, so other requests get a turn only if it is given.
    await new Promise(setImmediate)
  } while (before !== null)
}

function offerFile(selection: Selection, context: Context) {
  return {
    fileName: `orders-${toLocalDate(context.now(), context.shop.timeZone)}.csv`,
    chunks: writeOrders(selection, context),
  }
}

export const exportOrders = pipe(
  requireStaff,
  withSchema(orderFilter)(pipe(selectOrders, offerFile)),
)
