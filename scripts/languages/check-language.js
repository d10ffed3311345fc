import compile from 'icu-minify/compile'

const PLURAL = 2

/**
 * What is wrong with a language file, a line for each.
 * @param {import('./compile-languages.js').LanguageFile} file
 * @param {{ pages: string[], messages: string[] }} wanted
 */
export function checkLanguage(file, wanted) {
  return /** @type {const} */ (['pages', 'messages']).flatMap((part) => [
    ...wanted[part].flatMap((english) => {
      const problem = checkTranslation(english, file[part][english])
      return problem ? `${problem} in ${part}: ${english}` : []
    }),
    ...Object.keys(file[part])
      .filter((english) => !wanted[part].includes(english))
      .map((english) => `No longer used in ${part}: ${english}`),
  ])
}

/**
 * @param {string} english
 * @param {string | undefined} translation
 */
function checkTranslation(english, translation) {
  if (!translation) return 'Missing'
  try {
    const isAlike = listPlaceholders(english) === listPlaceholders(translation)
    return isAlike ? null : 'Other placeholders'
  } catch {
    return 'Not valid ICU'
  }
}

/** @param {string} sentence */
const listPlaceholders = (sentence) => [...new Set(findNames(compile(sentence)))].sort().join()

/**
 * A tag is told from a value, and the cases of a `select` count too. A language may make a plural
 * of any number.
 * @param {unknown} nodes as icu-minify compiles them
 * @returns {string[]}
 */
function findNames(nodes) {
  if (!Array.isArray(nodes)) return []
  return nodes.filter(Array.isArray).flatMap(([name, ...rest]) => {
    const [type, branches = {}] = rest
    if (rest.length > 0 && !(typeof type === 'number' && type > 0))
      return [`<${name}>`, ...findNames(rest)]
    const cases = type === PLURAL ? [] : Object.keys(branches).map((key) => `${name}=${key}`)
    return [name, ...cases, ...Object.values(branches).flatMap(findNames)]
  })
}
