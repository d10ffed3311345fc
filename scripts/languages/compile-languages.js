// Compiles app/languages: all of each file for the server, and its `pages` for the browser.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import compile from 'icu-minify/compile'
import { fromRoot, makeIfStale } from '../run.js'

/** @typedef {{ pages: Record<string, string>, messages: Record<string, string> }} LanguageFile */

export const listLanguages = () =>
  readdirSync(fromRoot('app/languages')).flatMap((file) => file.match(/^.+(?=\.json$)/) ?? [])

/**
 * @param {string} name
 * @returns {LanguageFile}
 */
export function readLanguage(name) {
  const file = `app/languages/${name}.json`
  try {
    return { pages: {}, messages: {}, ...JSON.parse(readFileSync(fromRoot(file), 'utf8')) }
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${cause}`, { cause })
  }
}

/**
 * A sentence that is still empty is left out, and so shows in English.
 * @param {string} name
 * @param {Record<string, string>} sentences
 */
function compileAll(name, sentences) {
  const entries = Object.entries(sentences).filter(([, translation]) => translation)
  const compiled = entries.map(([english, translation]) => {
    try {
      return [english, compile(translation)]
    } catch (cause) {
      throw new Error(`app/languages/${name}.json: “${translation}” is not valid ICU`, { cause })
    }
  })
  return JSON.stringify(Object.fromEntries(compiled))
}

export function compileLanguages() {
  return makeIfStale('app/generated/languages', ['app/languages', 'scripts/languages'], () => {
    rmSync(fromRoot('app/generated/languages'), { recursive: true, force: true })
    mkdirSync(fromRoot('app/generated/languages'), { recursive: true })
    const catalogues = listLanguages().map((name) => {
      const { pages, messages } = readLanguage(name)
      writeFileSync(
        fromRoot(`app/generated/languages/${name}.js`),
        `export default ${compileAll(name, pages)}\n`,
      )
      return [name, compileAll(name, { ...pages, ...messages })]
    })
    writeFileSync(
      fromRoot('app/generated/languages/index.ts'),
      `export const CATALOGUES_JSON: Record<string, string> = ${JSON.stringify(Object.fromEntries(catalogues))}\n`,
    )
  })
}
