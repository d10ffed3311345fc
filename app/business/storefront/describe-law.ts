import type { Context } from '~/business/core/context'
import { findLegalPages } from '~/business/orders/legal-texts'

/** Nothing but empty values for a shop outside Europe. */
export async function describeLaw(_: unknown, context: Context) {
  const { lawFeatures, lawChoices } = context.shop
  const pages = await findLegalPages(context)
  const picture = lawFeatures.includes('guaranteeNotice') ? lawChoices.guaranteePicture : null
  return {
    features: lawFeatures,
    pages: pages.map(({ kind, slug, title }) => ({ kind, slug, title })),
    picture: picture ?? null,
  }
}
