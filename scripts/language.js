// `npm run language` lists what each file in app/languages lacks. `npm run language -- it --write`
// makes or updates it.json, with an empty translation for each sentence that has none.
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { checkLanguage } from './languages/check-language.js'
import { listLanguages, readLanguage } from './languages/compile-languages.js'
import { listSentences } from './languages/list-sentences.js'
import { readSources } from './languages/read-sources.js'
import { fromRoot } from './run.js'

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
})
const wanted = listSentences(readSources())

/** @param {string} name */
const readOrStart = (name) =>
  listLanguages().includes(name) ? readLanguage(name) : { pages: {}, messages: {} }

/** @param {string} name */
function rewrite(name) {
  const { pages, messages } = readOrStart(name)
  /** @type {Record<string, string>} */
  const known = { ...messages, ...pages }
  const fill = (/** @type {string[]} */ sentences) =>
    Object.fromEntries(sentences.map((english) => [english, known[english] ?? '']))
  const file = { pages: fill(wanted.pages), messages: fill(wanted.messages) }
  writeFileSync(fromRoot(`app/languages/${name}.json`), `${JSON.stringify(file, null, 2)}\n`)
}

for (const name of positionals.length > 0 ? positionals : listLanguages()) {
  if (!/^[a-z]{2,3}(-[A-Z]{2})?$/.test(name)) {
    console.error(`“${name}” is not a language code, such as it or pt-BR.`)
    process.exit(1)
  }
  if (values.write) rewrite(name)
  const problems = checkLanguage(readOrStart(name), wanted)
  for (const problem of problems) console.log(problem)
  console.log(`app/languages/${name}.json: ${problems.length || 'nothing'} to do.`)
  if (problems.length > 0 && !values.write) process.exitCode = 1
}
