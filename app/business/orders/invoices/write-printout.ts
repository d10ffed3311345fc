import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { InvoiceKind } from '~/business/core/database'
import { findTranslator } from '~/business/core/language/languages'
import type { Translator } from '~/business/core/language/translator'
import { sum } from '~/business/core/money/arithmetic'
import { formatMoney } from '~/business/core/money/format-money'
import type { Printout } from '~/business/core/ports/printer'
import { slugify } from '~/business/core/text/slugify'
import { formatRate } from '~/business/pricing/tax/present-taxes'
import { sumGross } from '~/business/pricing/tax/tax-by-rate'
import type { NumberedDraft } from './draft'

const USES_LETTER_PAPER = /-(US|CA|MX)\b/

function nameDocument({ kind, number }: NumberedDraft, t: Translator): string {
  const titles: Record<InvoiceKind, string> = {
    invoice: t('Invoice {number}', { number }),
    credit_note: t('Credit note {number}', { number }),
    reversal: t('Reversal {number}', { number }),
  }
  return titles[kind]
}

export function listSellerLines({ name, businessDetails }: Context['shop']): string[] {
  return [name, ...businessDetails.split('\n').filter((line) => line && line !== name)]
}

/** The words themselves are kept, so no later setting, translation or release can alter them. */
export function writePrintout(draft: NumberedDraft, { shop }: Context): Printout {
  const { order, taxes, text, issuedAt, datedAt = issuedAt } = draft
  const { locale } = shop
  const t = findTranslator(locale)
  const format = (amount: number): string =>
    formatMoney(amount, { currency: order.currency, locale })
  const title = nameDocument(draft, t)
  const date = t.write(sayMoment(datedAt, 'date', shop))
  const facts: [string, string][] = [[t('Date'), date], ...text.facts]
  return {
    ...text,
    date,
    locale: t.locale,
    paper: USES_LETTER_PAPER.test(locale) ? 'LETTER' : 'A4',
    fileName: slugify(title).replace(/[^a-z\d-]/g, ''),
    title,
    warning: draft.testMode ? t('This is a test order. No real money was paid.') : '',
    seller: listSellerLines(shop),
    facts: facts.map(([name, value]) => t('{name}: {value}', { name, value })),
    taxes: {
      headings: [t('Tax rate'), t('Net amount'), t('Tax')],
      rows: taxes.map(({ rate, net, tax }) => [formatRate(rate, locale), format(net), format(tax)]),
    },
    sums: [
      [t('Total before tax'), format(sum(taxes.map(({ net }) => net)))],
      [t('Tax'), format(sum(taxes.map(({ tax }) => tax)))],
      [t('Total ({currency})', { currency: order.currency }), format(sumGross(taxes))],
    ],
    closingNote: shop.invoiceNote,
    missingCharactersNote: t(
      'Characters that this document cannot show are given by their Unicode numbers, in square brackets. The exact text is in the file attached to this PDF.',
    ),
  }
}
