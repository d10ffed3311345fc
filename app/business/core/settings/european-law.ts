// What European consumer law asks of a shop, as features that can each be switched.
import type { Picture } from '../appearance/appearance'

export const LAW_FEATURES = [
  'orderButton',
  'legalTexts',
  'withdrawals',
  'priorPrices',
  'measurePrices',
  'productSafety',
  'guaranteeNotice',
] as const

export type LawFeature = (typeof LAW_FEATURES)[number]

export const LEGAL_PAGES = ['terms', 'withdrawal', 'guarantee'] as const

export type LegalPage = (typeof LEGAL_PAGES)[number]

export type LawChoices = {
  /** A feature that is left out follows the locale. */
  features?: Partial<Record<LawFeature, boolean>>
  pageIds?: Partial<Record<LegalPage, number | null>>
  /** The Commission's own picture of the legal-guarantee notice. */
  guaranteePicture?: Picture | null
}

const EUROPE = [
  // The EU, and its parts that have codes of their own.
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK',
  'AX EA GF GP IC MF MQ RE YT',
  // The rest of the EEA, the neighbours that sell into it most, and Europe as a whole.
  'IS LI NO AD CH GB MC SM 150',
].flatMap((codes) => codes.split(' '))

/** A locale without a country is taken to be of its language's largest: `de` of Germany. */
export function isEuropean(locale: string): boolean {
  return EUROPE.includes(new Intl.Locale(locale).maximize().region ?? '')
}

/** Those that are on. */
export function listLawFeatures(shop: { locale: string; lawChoices: LawChoices }): LawFeature[] {
  const byDefault = isEuropean(shop.locale)
  return LAW_FEATURES.filter((feature) => shop.lawChoices.features?.[feature] ?? byDefault)
}
