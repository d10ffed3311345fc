import { nameItem } from '~/business/catalog/product'
import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { findTranslator } from '~/business/core/language/languages'
import { sum } from '~/business/core/money/arithmetic'
import { formatMoney } from '~/business/core/money/format-money'
import type { PrintedTable, Printout } from '~/business/core/ports/printer'
import type { Address } from '~/business/pricing/delivery/address'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { applyTax } from '~/business/pricing/tax/apply-tax'
import { formatRate } from '~/business/pricing/tax/present-taxes'
import { subtractByRate, toTaxAtRate, type TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import { findDeliveryKind } from '../delivery'
import { toOrderNumber, type Order } from '../order'
import { INVOICE_POSITION, type Draft } from './draft'

/** What the order charged beyond its lines. */
export function splitShipping({ taxes, lines }: Order): TaxAtRate[] {
  return subtractByRate(taxes, lines.map(toTaxAtRate))
}

export function describeLine(line: Order['lines'][number]): string {
  return [nameItem(line), line.sku].filter(Boolean).join('\n')
}

export function listParties(order: Order, { shop: { locale } }: Context): Printout['parties'] {
  const t = findTranslator(locale)
  const describe = (heading: string, address: Address) => ({
    heading,
    lines: [
      ...toAddressLines(address, t.locale),
      ...(address.vatNumber ? [t('VAT number {number}', { number: address.vatNumber })] : []),
    ],
  })
  const isShippedElsewhere = order.billingAddress && findDeliveryKind(order) === 'parcel'
  return [
    describe(t('Billed to'), order.billingAddress ?? order.address),
    ...(isShippedElsewhere ? [describe(t('Shipped to'), order.address)] : []),
  ]
}

/** Prices are as the buyer saw them. Where they include tax, the price without it stands below. */
function listItems(order: Order, { shop: { locale } }: Context): PrintedTable {
  const t = findTranslator(locale)
  const { pricesIncludeTax, currency } = order
  const format = (amount: number): string => formatMoney(amount, { currency, locale })
  const formatPrice = (price: number, tax: number): string =>
    pricesIncludeTax && tax > 0
      ? `${format(price)}\n${t('{amount} net', { amount: format(price - tax) })}`
      : format(price)
  const charges = [
    ...order.lines.map((line) => ({ ...line, label: describeLine(line) })),
    ...splitShipping(order).map(({ rate, net, tax }) => ({
      label: `${t('Shipping')}\n${order.shippingMethod}`,
      quantity: 1,
      unitPrice: pricesIncludeTax ? net + tax : net,
      discount: 0,
      taxRate: rate,
      tax,
    })),
  ]
  const ifDiscounted = (cell: string): string[] => (order.discount > 0 ? [cell] : [])
  return {
    headings: [
      t('Item'),
      t('Quantity'),
      t('Unit price'),
      ...ifDiscounted(t('Discount')),
      t('Tax rate'),
      t('Amount'),
    ],
    rows: charges.map(({ label, quantity, unitPrice, discount, taxRate, tax }) => [
      label,
      String(quantity),
      formatPrice(unitPrice, applyTax(unitPrice, taxRate, order).tax),
      ...ifDiscounted(discount > 0 ? format(-discount) : ''),
      formatRate(taxRate, locale),
      formatPrice(unitPrice * quantity - discount, tax),
    ]),
  }
}

export function draftInvoice(order: Order, context: Context): Draft {
  const t = findTranslator(context.shop.locale)
  const toDate = (moment: Date): string => t.write(sayMoment(moment, 'date', context.shop))
  return {
    order,
    kind: 'invoice',
    position: INVOICE_POSITION,
    refundId: null,
    testMode: order.testMode,
    country: order.address.country,
    taxes: order.taxes,
    shipping: sum(splitShipping(order).map(({ net }) => net)),
    text: {
      facts: [
        [t('Order'), String(toOrderNumber(order))],
        [t('Ordered on'), toDate(order.createdAt)],
        [t('Paid on'), toDate(order.paidAt ?? context.now())],
      ],
      parties: listParties(order, context),
      items: listItems(order, context),
      explanation: t('This invoice has been paid in full.'),
    },
  }
}
