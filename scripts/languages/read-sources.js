import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'
import ts from 'typescript'
import { fromRoot } from '../run.js'

/** Every source file of the shop, by its path, such as `app/ui/price.tsx`. */
export function readSources() {
  return readdirSync(fromRoot('app'), { recursive: true, encoding: 'utf8' })
    .map((file) => `app/${file.replaceAll(sep, '/')}`)
    .filter((path) => /\.tsx?$/.test(path) && !/^app\/generated\/|\.(test|test-d|d)\.ts/.test(path))
    .sort()
    .map((path) => parseSource(path, readFileSync(fromRoot(path), 'utf8')))
}

/**
 * @param {string} path
 * @param {string} text
 */
export const parseSource = (path, text) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)

/**
 * Visits the nodes in order. `visit` gives false to leave out what a node holds.
 * @param {ts.Node} node
 * @param {(node: ts.Node) => boolean | undefined} visit
 */
export function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit))
}

/**
 * Whether the node is the sentence of `say(…)`, `t(…)` or `<Sentence text=…>`.
 * @param {ts.Node} node
 */
export function isSentence(node) {
  const { parent } = node
  if (!parent) return false
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && /^(say|t)$/.test(parent.expression.getText())
  return (
    ts.isJsxAttribute(parent) &&
    parent.initializer === node &&
    parent.name.getText() === 'text' &&
    parent.parent.parent.tagName.getText() === 'Sentence'
  )
}
