// Components use this too, so it imports no catalogue: the browser is given one at most.
import format, { type CompiledMessage, type FormatValues } from 'icu-minify/format'
import { readSentence } from './read-sentence'

/** A string, or a `Phrase`. */
type Wording = string | { writeWith: (t: Translator) => string }

export type Values = Record<string, Wording | number>

/** A language file, compiled. Its keys are the English sentences. */
export type Catalogue = Record<string, CompiledMessage>

/** `t('Hello, {name}', { name })` gives that sentence in one language. */
export interface Translator {
  (sentence: string, values?: Values): string
  write: (wording: Wording) => string
  /** For a sentence with `<tags>`, each of which is given as a function. */
  toParts: <Part>(sentence: string, values: FormatValues<Part>) => (string | Part)[]
  /** Such as `de`. */
  language: string
  /** Such as `de-AT`, for dates, lists and the names of countries. Always of `language`. */
  locale: string
}

const english = new Map<string, CompiledMessage>()

function findEnglish(sentence: string): CompiledMessage {
  const message = english.get(sentence) ?? readSentence(sentence)
  english.set(sentence, message)
  return message
}

function createTranslator(language: string, locale: string, catalogue: Catalogue): Translator {
  // Making one costs a hundred times more than using it.
  let numbers: Intl.NumberFormat | undefined
  let plurals: Intl.PluralRules | undefined
  const formatters = {
    getNumberFormat: () => (numbers ??= new Intl.NumberFormat(language === 'en' ? 'en' : locale)),
    getPluralRules: () => (plurals ??= new Intl.PluralRules(locale)),
    getDateTimeFormat: () => new Intl.DateTimeFormat(locale),
  }
  const find = (sentence: string) =>
    Object.hasOwn(catalogue, sentence) ? catalogue[sentence] : undefined
  const write = (wording: Wording): string =>
    typeof wording === 'string' ? wording : wording.writeWith(t)

  function toParts<Part>(sentence: string, values: FormatValues<Part>): (string | Part)[] {
    const parts = format(find(sentence) ?? findEnglish(sentence), locale, values, { formatters })
    return Array.isArray(parts) ? parts : [parts]
  }

  function translate(sentence: string, values?: Values): string {
    if (!values) return String(find(sentence) ?? sentence)
    const written: FormatValues<string> = {}
    for (const [name, value] of Object.entries(values))
      written[name] = typeof value === 'number' ? value : write(value)
    return toParts(sentence, written).join('')
  }

  const t: Translator = Object.assign(translate, { write, toParts, language, locale })
  return t
}

export const ENGLISH = createTranslator('en', 'en', {})

export type FindTranslator = (shopLocale: string) => Translator

/**
 * Picks `pt-BR`, else `pt`, else English. English keeps only the locale's region, so that no
 * English sentence holds a Swedish weekday.
 */
export function chooseAmong(catalogues: Record<string, () => Catalogue>): FindTranslator {
  const translators = new Map<string, Translator>()
  function choose(locale: string): Translator {
    const { language, region } = new Intl.Locale(locale)
    for (const name of [locale, language]) {
      const load = catalogues[name]
      if (load) return createTranslator(name, locale, load())
    }
    return createTranslator('en', region ? `en-${region}` : 'en', {})
  }
  return (locale) => {
    const translator = translators.get(locale) ?? choose(locale)
    translators.set(locale, translator)
    return translator
  }
}

/** For the merchant, whatever language the shop speaks. */
export const findEnglishTranslator = chooseAmong({})

/** The merchant's pages and API, which are in English. */
export const isMerchantPath = (path: string): boolean =>
  /^\/(admin|api\/admin|inspect|setup)($|[/?])/i.test(path)
