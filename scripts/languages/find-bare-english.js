// Finds text that a shopper would read in English, whatever the shop's language.
import { relative, sep } from 'node:path'
import ts from 'typescript'
import { findSourceFile, listImports } from '../lint/imports.js'
import { fromRoot } from '../run.js'
import { isSentence, walk } from './read-sources.js'

const SHOPPER_ROUTE = /^app\/(root\.tsx|routes\/(?!admin|inspect|setup).+\.tsx)$/
const SHOPPER_RULE =
  /^app\/business\/(cart|checkout|accounts|storefront|pricing\/(coupons|delivery\/address|shipping)|core\/fields)/
const FOR_OTHERS =
  /\/(accounts\/(staff|keys|second-factor)\/|report-sell-out|get-sitemap|core\/language\/)/
/** Any other file may serve the merchant too. There, a function is the shopper's if it has these. */
const SPEAKS_TO_SHOPPER = /\b(say|t|mailBuyer)\(/

/** What these are given is for the merchant, for a programmer or for a machine. */
const NOT_FOR_SHOPPERS =
  /(^|\.)(describe|recordEvent|mailMerchant|raise\w*Alert|\w*TypeError|Error)$/
const NOT_TEXT = /^(className|d|'@type')$/
/** In the comment before a statement or a property whose text is meant to stay as it is. */
const EXEMPTION = /\bin English\b/i

const PROSE = /^\P{L}*(\p{Lu}\p{Ll}+($|[ .,:?!’…])|[AI] \p{Ll})|\p{Ll} \p{Ll}+[.?!]$/u
const TEXT_ATTRIBUTE = /^(aria-label|alt|title|label|hint|placeholder|description)$/

/**
 * @param {ts.SourceFile[]} sources
 * @returns {string[]} such as `app/ui/price.tsx:12 Sold out`
 */
export function findBareEnglish(sources) {
  const components = listShopperComponents(sources)
  return sources.flatMap(({ fileName, statements }) => {
    const isShoppers = components.has(fileName) || SHOPPER_RULE.test(fileName)
    if (FOR_OTHERS.test(fileName) || !(isShoppers || fileName.startsWith('app/business/')))
      return []
    return statements
      .filter((statement) => isShoppers || SPEAKS_TO_SHOPPER.test(statement.getText()))
      .flatMap(findInStatement)
  })
}

/**
 * The storefront's routes, and all of app/ui that they lead to.
 * @param {ts.SourceFile[]} sources
 */
function listShopperComponents(sources) {
  const texts = new Map(sources.map(({ fileName, text }) => [fileName, text]))
  const found = new Set([...texts.keys()].filter((path) => SHOPPER_ROUTE.test(path)))
  for (const path of found)
    for (const imported of listImports(fromRoot(path), texts.get(path) ?? '')) {
      const next = relative(fromRoot(), findSourceFile(imported.path) ?? '.').replaceAll(sep, '/')
      if (next.startsWith('app/ui/')) found.add(next)
    }
  return found
}

/** @param {ts.Statement} statement */
function findInStatement(statement) {
  const source = statement.getSourceFile()
  /** @type {string[]} */
  const found = []
  walk(statement, (node) => {
    if (isExempt(node)) return false
    // A sentence that is put together cannot be looked up.
    if (isSentence(node) ? !ts.isStringLiteralLike(node) : isBare(node)) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart())
      found.push(`${source.fileName}:${line + 1} ${node.getText().trim().replace(/\s+/g, ' ')}`)
    }
    return true
  })
  return found
}

/** @param {ts.Node} node */
function isExempt(node) {
  if (
    ts.isTypeNode(node) ||
    EXEMPTION.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()))
  )
    return true
  if (ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent))
    return (
      node !== node.parent.expression && NOT_FOR_SHOPPERS.test(node.parent.expression.getText())
    )
  return (
    (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node)) && NOT_TEXT.test(node.name.getText())
  )
}

/** @param {ts.Node} node */
function isBare(node) {
  if (ts.isJsxText(node)) return /\p{Ll}{2}/u.test(node.text)
  const text = readLiteral(node)
  if (text === null || isCompared(node)) return false
  return PROSE.test(text) || (isShown(node) && /\p{Ll}{2}/u.test(text))
}

/** @param {ts.Node} node */
function readLiteral(node) {
  if (ts.isStringLiteralLike(node)) return node.text
  if (!ts.isTemplateExpression(node)) return null
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    .map(({ text }) => text)
    .join('0')
}

/** @param {ts.Node} node */
const isCompared = ({ parent }) =>
  ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText())

/**
 * Whether it is rendered as it is, or as one side of a condition.
 * @param {ts.Node} node
 * @returns {boolean}
 */
function isShown({ parent }) {
  if (ts.isJsxAttribute(parent)) return TEXT_ATTRIBUTE.test(parent.name.getText())
  if (ts.isJsxExpression(parent)) return !ts.isJsxAttribute(parent.parent) || isShown(parent)
  return (ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent)) && isShown(parent)
}
