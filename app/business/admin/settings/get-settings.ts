import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { findTranslator, LANGUAGES } from '~/business/core/language/languages'
import { formatMoney } from '~/business/core/money/format-money'
import { requireStaff } from '~/business/core/permissions'
import type { Settings } from '~/business/core/settings/read-settings'
import { findCurrencyUse } from '~/business/pricing/currency/switch-currency'
import { collect, pipe } from '~/compose/with-context'
import { getChecklist } from './checklist'
import { listCurrencyChoices, listLocales, listTimeZones } from './locales'

function showSettings(_: unknown, { shop }: Context): Settings {
  return shop
}

/** What the server's environment has switched on. No form can change it. */
function describeServices(_: unknown, { payments, mail }: Context) {
  return { cardMode: payments.card?.mode ?? null, mail: mail.configured }
}

export const getSettings = pipe(
  requireStaff,
  collect({ settings: showSettings, services: describeServices, checklist: getChecklist }),
)

function listChoices(_: unknown, { shop }: Context) {
  return {
    currencies: listCurrencyChoices(shop.currency),
    locales: listLocales(shop.locale),
    timeZones: listTimeZones(shop.timeZone),
  }
}

function showExample(_: unknown, { shop, now }: Context): string {
  return `${formatMoney(1_234_567, shop)} on ${findTranslator(shop.locale).write(sayMoment(now(), 'dateTime', shop))}`
}

function describeLanguages(_: unknown, { shop }: Context) {
  const names = new Intl.DisplayNames('en', { type: 'language' })
  const name = (code: string): string => names.of(code) ?? code
  return {
    spoken: name(findTranslator(shop.locale).language),
    all: new Intl.ListFormat('en-GB').format(LANGUAGES.map(name)),
  }
}

export const getCurrencySettings = pipe(
  requireStaff,
  collect({
    settings: showSettings,
    choices: listChoices,
    example: showExample,
    languages: describeLanguages,
    use: findCurrencyUse,
    checklist: getChecklist,
  }),
)
