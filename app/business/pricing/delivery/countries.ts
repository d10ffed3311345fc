import { findTranslator } from '~/business/core/language/languages'
import { Phrase } from '~/business/core/language/phrase'

/** ISO 3166-1 alpha-2, and XK for Kosovo, which carriers use. */
export const COUNTRY_CODES: string[] = `
  AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS
  BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE
  EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM
  HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC
  LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA
  NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW
  SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO
  TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`
  .trim()
  .split(/\s+/)

const names = new Map<string, Intl.DisplayNames>()

/** In English where the shop does not speak the locale's language. */
export function nameCountry(code: string, shopLocale: string): string {
  const { locale } = findTranslator(shopLocale)
  const inLocale = names.get(locale) ?? new Intl.DisplayNames(locale, { type: 'region' })
  names.set(locale, inLocale)
  return inLocale.of(code) ?? code
}

export const sayCountry = (code: string): Phrase =>
  new Phrase(({ locale }) => nameCountry(code, locale))

/** In the alphabetical order of the locale. */
export function nameCountries(codes: string[], locale: string): { code: string; name: string }[] {
  const { compare } = new Intl.Collator(findTranslator(locale).locale)
  return codes
    .map((code) => ({ code, name: nameCountry(code, locale) }))
    .sort((a, b) => compare(a.name, b.name))
}
