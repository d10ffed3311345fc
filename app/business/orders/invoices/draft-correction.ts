// An invoice is never changed, so money that goes back, or comes back after all, gets a document of its own.
import type { Context } from '~/business/core/context'
import type { Invoice, Refund } from '~/business/core/database'
import { findTranslator } from '~/business/core/language/languages'
import type { Translator } from '~/business/core/language/translator'
import { sum } from '~/business/core/money/arithmetic'
import { formatMoney } from '~/business/core/money/format-money'
import type { PrintedTable } from '~/business/core/ports/printer'
import { formatRate } from '~/business/pricing/tax/present-taxes'
import { subtractByRate, sumGross, type TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import { toOrderNumber, type Order } from '../order'
import type { Draft } from './draft'
import { describeLine, splitShipping } from './draft-invoice'

type Earlier = Omit<Invoice, 'id'>

export interface Correction {
  order: Order
  /** The order's documents so far, its invoice first. */
  earlier: [Earlier, ...Earlier[]]
  kind: 'credit_note' | 'reversal'
  /** Null for a chargeback. */
  refundId: number | null
  /** What went back to the buyer, or for a reversal what did not. */
  taxes: TaxAtRate[]
  lines: Refund['lines']
}

/** Names the part of the money that is not the price of the goods. */
function nameRest({ order, refundId, lines }: Correction, rest: number, t: Translator): string {
  if (refundId === null) return t('Payment returned by the bank')
  if (rest < 0) return t('Already refunded')
  return lines.length > 0 && rest === sumGross(splitShipping(order)) ? t('Shipping') : t('Refund')
}

function listItems(correction: Correction, { shop: { locale } }: Context): PrintedTable {
  const t = findTranslator(locale)
  const { order, kind, lines, taxes } = correction
  const format = (amount: number): string =>
    formatMoney(kind === 'reversal' ? amount : 0 - amount, { currency: order.currency, locale })
  const goods = order.lines.flatMap((line) =>
    lines
      .filter(({ lineId }) => lineId === line.id)
      .map(({ quantity, amount }) => [
        describeLine(line),
        String(quantity),
        formatRate(line.taxRate, locale),
        format(amount),
      ]),
  )
  const rest = sumGross(taxes) - sum(lines.map(({ amount }) => amount))
  return {
    headings: [t('Item'), t('Quantity'), t('Tax rate'), t('Amount with tax')],
    rows: rest === 0 ? goods : [...goods, [nameRest(correction, rest, t), '', '', format(rest)]],
  }
}

function explain({ kind, earlier, refundId }: Correction, t: Translator): string {
  if (kind === 'credit_note') return t('This amount has been paid back to you.')
  const numbers = earlier
    .filter((other) => other.kind === 'credit_note' && other.refundId === refundId)
    .map(({ number }) => number)
  return t('This cancels credit note {number}, because its amount was not paid back.', {
    number: numbers.join(', '),
  })
}

/** Goods are credited first, and shipping only once nothing else is left of the invoice. */
function countShipping({ earlier }: Correction, taxes: TaxAtRate[]): number {
  const left = sum([...earlier, ...taxes].map(({ net }) => net))
  return Math.min(earlier[0].shipping, left) - sum(earlier.map(({ shipping }) => shipping))
}

/** The buyer is copied from the invoice, since the order may have been corrected or erased since. */
export function draftCorrection(correction: Correction, context: Context): Draft {
  const { order, earlier, kind, refundId } = correction
  const taxes = kind === 'reversal' ? correction.taxes : subtractByRate([], correction.taxes)
  const [invoice] = earlier
  const t = findTranslator(context.shop.locale)
  return {
    order,
    kind,
    position: earlier.length + 1,
    refundId,
    testMode: invoice.testMode,
    country: invoice.country,
    taxes,
    shipping: countShipping(correction, taxes),
    text: {
      facts: [
        [t('Corrects invoice'), invoice.number],
        [t('Invoice date'), invoice.printout.date],
        [t('Order'), String(toOrderNumber(order))],
      ],
      parties: [{ heading: t('Billed to'), lines: invoice.printout.parties[0]?.lines ?? [] }],
      items: listItems(correction, context),
      explanation: explain(correction, t),
    },
  }
}
