// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- plain data, compiled at build time
import { CATALOGUES_JSON } from '~/generated/languages'
import { chooseAmong, type Catalogue } from './translator'

/** English, and one for each file in app/languages. */
export const LANGUAGES = ['en', ...Object.keys(CATALOGUES_JSON)]

/** `const t = findTranslator(shop.locale)`: the language in which the shop speaks to shoppers. */
export const findTranslator = chooseAmong(
  Object.fromEntries(
    Object.entries(CATALOGUES_JSON).map(([name, json]) => [
      name,
      () => JSON.parse(json) as Catalogue,
    ]),
  ),
)
