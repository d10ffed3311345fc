import type { Context } from '~/business/core/context'
import { requireStaff } from '~/business/core/permissions'
import { isEuropean, LAW_FEATURES } from '~/business/core/settings/european-law'
import { collect, pipe } from '~/compose/with-context'
import { findUnannounced } from './find-unannounced'
import { listLawGaps } from './list-law-gaps'

function presentChoices(_: unknown, { shop }: Context) {
  const { features = {}, pageIds = {}, guaranteePicture = null } = shop.lawChoices
  return {
    version: shop.version,
    isEuropean: isEuropean(shop.locale),
    features: LAW_FEATURES.map((name) => ({ name, choice: features[name] ?? null })),
    pageIds,
    guaranteePicture,
  }
}

function listPages(_: unknown, { db }: Context) {
  return db.page.findMany({ select: { id: true, title: true }, orderBy: { id: 'asc' } })
}

export const getLawSettings = pipe(
  requireStaff,
  collect({
    settings: presentChoices,
    pages: listPages,
    gaps: listLawGaps,
    unannounced: findUnannounced,
  }),
)
