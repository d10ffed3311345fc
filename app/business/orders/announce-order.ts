import { nameItem } from '~/business/catalog/product'
import { sayMoment } from '~/business/core/calendar'
import type { Context, WriteContext } from '~/business/core/context'
import { joinWordings, Phrase, say, type Wording } from '~/business/core/language/phrase'
import { formatMoney } from '~/business/core/money/format-money'
import { breakLinks } from '~/business/core/text/break-links'
import type { Block } from '~/business/mail/translate-mail'
import type { Address } from '~/business/pricing/delivery/address'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { presentTaxes } from '~/business/pricing/tax/present-taxes'
import { findDeliveryKind, type DeliveryKind } from './delivery'
import { describeArrival, describePickup } from './delivery-mail'
import type { Invoiced } from './invoices/issue-invoice'
import { writeLegalTexts } from './legal-texts'
import { toOrderNumber, type Order } from './order'
import { mailBuyer, mailMerchant } from './order-mail'

const ONCE_PAID: Record<DeliveryKind, Phrase> = {
  parcel: say('We will ship it once it is paid.'),
  pickup: say('We will get it ready once it is paid.'),
  none: say('We will complete it once it is paid.'),
}

/** Anyone can order in a stranger's name, so what was typed comes last, with no link in it. */
export async function confirmOrder(order: Invoiced, context: WriteContext): Promise<void> {
  const { shop } = context
  const number = toOrderNumber(order)
  const instructions = order.status === 'awaiting_payment' ? explainPayment(order, context) : []

  await mailBuyer(
    order,
    {
      kind: 'orderConfirmation',
      invoiceId: order.invoiceId,
      subject: say('Your order {number} from {shop}', { number, shop: shop.name }),
      body: [
        { text: say('Thank you for your order from {shop}.', { shop: shop.name }) },
        ...instructions,
        ...describeArrival(order, context),
        ...(order.pickupPlace && !order.shippedAt
          ? [{ text: say('We will write again when you can pick it up.') }]
          : []),
        ...summariseOrder(order, context),
      ],
      smallPrint: await writeLegalTexts(order, context),
    },
    context,
  )
}

/** The buyer's confirmation, and the merchant's notice. */
export async function announceOrder(order: Invoiced, context: WriteContext): Promise<void> {
  await confirmOrder(order, context)
  await mailMerchant(
    order,
    {
      kind: 'newOrder',
      subject: `New order ${toOrderNumber(order)} for ${formatTotal(order, context)}`,
      body: [
        ...summariseOrder(order, context),
        ...(order.note ? [{ text: `Their note:\n${breakLinks(order.note)}` }] : []),
      ],
    },
    context,
  )
}

function formatTotal({ total, currency }: Order, { shop: { locale } }: Context): string {
  return formatMoney(total, { currency, locale })
}

function explainPayment(order: Order, context: Context): Block[] {
  const { shop } = context
  const total = formatTotal(order, context)
  const deadline = order.expiresAt && sayMoment(order.expiresAt, 'deadline', shop)
  const paragraphs = [
    joinWordings([
      deadline
        ? say('Please pay {total} by {deadline}.', { total, deadline })
        : say('Please pay {total}.', { total }),
      say('Give order {number} as the reference.', { number: toOrderNumber(order) }),
    ]),
    shop.paymentInstructions,
    joinWordings([
      ONCE_PAID[findDeliveryKind(order)],
      say('If it is not paid in time, it is cancelled and you owe nothing.'),
    ]),
  ]
  return paragraphs.filter(Boolean).map((text) => ({ text }))
}

function describeAddress(heading: Phrase, address: Address): Block {
  const { phone = '', vatNumber } = address
  const lines = new Phrase(({ locale }) =>
    toAddressLines(address, locale).map(breakLinks).join('\n'),
  )
  const vat = vatNumber && say('VAT number {number}', { number: breakLinks(vatNumber) })
  return { text: joinWordings([heading, lines, breakLinks(phone), vat], '\n') }
}

function summariseOrder(order: Order, { shop: { locale } }: Context): Block[] {
  const format = (amount: number): string =>
    formatMoney(amount, { currency: order.currency, locale })
  const rows: [Wording, string][] = order.lines.map((line) => [
    `${line.quantity} × ${nameItem(line)}`,
    format(line.unitPrice * line.quantity),
  ])
  if (order.discount > 0)
    rows.push([
      say('Discount ({code})', { code: order.couponCode ?? '' }),
      `−${format(order.discount)}`,
    ])
  if (order.shippingMethod)
    rows.push([
      say('Shipping ({method})', { method: order.shippingMethod }),
      format(order.shipping),
    ])
  if (order.shippingWaived > 0)
    rows.push([
      say('Coupon {code} saved you', { code: order.couponCode ?? '' }),
      format(order.shippingWaived),
    ])
  for (const { percentage, tax } of presentTaxes(order.taxes, locale)) {
    const name = order.pricesIncludeTax
      ? say('Included tax ({percentage})', { percentage })
      : say('Tax ({percentage})', { percentage })
    if (tax > 0) rows.push([name, format(tax)])
  }
  rows.push([say('Total'), format(order.total)])
  const heading = findDeliveryKind(order) === 'parcel' ? say('Ships to:') : say('Ordered by:')
  return [
    { rows },
    ...describePickup(order),
    describeAddress(heading, order.address),
    ...(order.billingAddress ? [describeAddress(say('Billed to:'), order.billingAddress)] : []),
  ]
}
