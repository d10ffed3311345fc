import {
  cloneElement,
  createContext,
  createElement,
  Fragment,
  isValidElement,
  useContext,
} from 'react'
import type { ReactElement, ReactNode } from 'react'
import {
  ENGLISH,
  findEnglishTranslator,
  type FindTranslator,
  type Translator,
} from '~/business/core/language/translator'

export { joinWordings, say, type Phrase, type Wording } from '~/business/core/language/phrase'
export type { Translator }

let findProvided = findEnglishTranslator

/** Called once, before anything renders: the server has every language, a browser one at most. */
export const provideLanguages = (find: FindTranslator): void => void (findProvided = find)

/** For what has no hooks, such as a route's `meta`. */
export const findTranslator: FindTranslator = (shopLocale) => findProvided(shopLocale)

export const TranslatorContext = createContext(ENGLISH)

/** `const t = useTranslator()`, and then `t('Add to cart')`. In the admin it gives English. */
export const useTranslator = (): Translator => useContext(TranslatorContext)

type SentenceProps = { text: string; values?: Record<string, string | number | ReactElement> }

/**
 * A sentence with elements in it. Each is named by a tag, and gets what that tag encloses:
 * `<Sentence text="<link>Sign in</link> to pay <total></total>" values={{ link: <a />, total }} />`
 */
export function Sentence({ text, values = {} }: SentenceProps) {
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    isValidElement(value) ? (inner: ReactNode[]) => enclose(value, inner) : value,
  ])
  const parts = useTranslator().toParts<ReactNode>(text, Object.fromEntries(entries))
  return createElement(Fragment, null, ...parts)
}

const enclose = (element: ReactElement, inner: ReactNode[]): ReactNode =>
  inner.some(Boolean) ? cloneElement(element, {}, ...inner) : element
