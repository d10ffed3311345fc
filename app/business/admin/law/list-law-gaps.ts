import type { Context } from '~/business/core/context'
import { findLegalPages } from '~/business/orders/legal-texts'
import { findUnannounced } from './find-unannounced'

/** What a feature that is on still needs from the merchant. */
export async function listLawGaps(_: unknown, context: Context): Promise<string[]> {
  const { lawFeatures, lawChoices, email } = context.shop
  const chosen = (await findLegalPages(context)).map(({ kind }) => kind)
  const gaps: string[] = []
  if (lawFeatures.includes('legalTexts')) {
    if (!chosen.includes('terms')) gaps.push('No page is chosen for your terms.')
    if (!chosen.includes('withdrawal')) gaps.push('No page is chosen for your withdrawal notice.')
  }
  const hasGuarantee = chosen.includes('guarantee') || lawChoices.guaranteePicture
  if (lawFeatures.includes('guaranteeNotice') && !hasGuarantee) {
    gaps.push('There is no picture or page for the legal-guarantee notice.')
  }
  if (lawFeatures.includes('withdrawals') && !email) {
    gaps.push('The shop has no email, so you are not mailed when someone withdraws.')
  }
  if (lawFeatures.includes('withdrawals') && !context.mail.configured) {
    gaps.push('Mail is not set up, so a buyer who withdraws gets no receipt.')
  }
  if ((await findUnannounced(null, context)).count > 0) {
    gaps.push('Some products are marked down, but have no higher prior price to show.')
  }
  return gaps
}
