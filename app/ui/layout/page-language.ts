import { useLocation } from '@remix-run/react'
import { useEffect } from 'react'
import { findEnglishTranslator, isMerchantPath } from '~/business/core/language/translator'
import { findTranslator, useTranslator } from '../translate'
import type { LayoutData } from './layout-data'

const CATALOGUE_URLS = import.meta.glob<string>('../../generated/languages/*.js', {
  query: '?url',
  import: 'default',
  eager: true,
})

/** Without `shop`, the root's loader has failed, and the language is the one last known. */
export function usePageLanguage(shop: LayoutData['shop'] | undefined) {
  const lastKnown = useTranslator()
  const isForMerchant = isMerchantPath(useLocation().pathname)
  const locale = shop?.locale ?? lastKnown.locale
  const t = isForMerchant ? findEnglishTranslator(locale) : findTranslator(locale)
  const language = shop?.language ?? lastKnown.language

  // The merchant has chosen another language since this browser loaded the one that it has.
  const isOutdated = !isForMerchant && t.language !== language
  useEffect(() => {
    if (isOutdated) location.reload()
  }, [isOutdated])

  return { t, language, catalogueUrl: CATALOGUE_URLS[`../../generated/languages/${language}.js`] }
}
