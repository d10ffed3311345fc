import type { LawFeature } from '~/business/core/settings/european-law'
import { useLayout } from '../layout/layout-data'

/** Whether one of the features of European law is on. */
export function useLaw(feature: LawFeature): boolean {
  return useLayout().law.features.includes(feature)
}
