import ts from 'typescript'
import { isSentence, walk } from './read-sources.js'

const IN_BROWSER = /^app\/(ui\/|routes\/|root\.tsx)/

/**
 * What a language file must hold. A browser needs only `pages`.
 * @param {ts.SourceFile[]} sources
 */
export function listSentences(sources) {
  const pages = gather(sources.filter(({ fileName }) => IN_BROWSER.test(fileName)))
  return { pages, messages: gather(sources).filter((sentence) => !pages.includes(sentence)) }
}

/** @param {ts.SourceFile[]} sources */
function gather(sources) {
  /** @type {Set<string>} */
  const sentences = new Set()
  for (const source of sources)
    walk(source, (node) => {
      if (ts.isStringLiteralLike(node) && isSentence(node)) sentences.add(node.text)
      return true
    })
  return [...sentences]
}
