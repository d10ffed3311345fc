// English has no catalogue to compile: its sentences stand in the code, and are read from there.
// A test checks that icu-minify compiles each of them to the same.
import type { CompiledMessage } from 'icu-minify/format'

const TYPES: Record<string, number> = { select: 1, plural: 2, number: 4 }
const TOKENS = /\{\w+(?:, \w+)?\}|\{\w+, \w+,|<\/?\w+>|[{}#]|[^{}<#]+|</g

/** Knows `{name}`, `{n, number}`, `plural` with `#`, `select`, and `<tags>`. */
export function readSentence(sentence: string): CompiledMessage {
  const tokens = sentence.match(TOKENS) ?? []

  function readNodes(inPlural: boolean): unknown[] {
    const nodes: unknown[] = []
    for (let token; (token = tokens.shift()) && !/^(\}|<\/)/.test(token);) {
      const [name, type] = token.match(/\w+/g) ?? []
      if (/^<\w/.test(token)) nodes.push([name, ...orEmpty(readNodes(inPlural))])
      else if (token[0] !== '{') nodes.push(token === '#' && inPlural ? 0 : token)
      else if (!type) nodes.push([name])
      else if (token.endsWith('}')) nodes.push([name, TYPES[type]])
      else nodes.push([name, TYPES[type], readBranches(type === 'plural')])
    }
    return nodes
  }

  function readBranches(inPlural: boolean): Record<string, unknown> {
    const branches: Record<string, unknown> = {}
    for (let key; (key = tokens.shift()) && key !== '}';) {
      // A branch of one word, as in `one {item}`, has the look of an argument.
      const word = tokens.shift()?.slice(1, -1)
      branches[key.trim()] = word || unwrap(orEmpty(readNodes(inPlural)))
    }
    return branches
  }

  return unwrap(readNodes(false)) as CompiledMessage
}

const orEmpty = (nodes: unknown[]): unknown[] => (nodes.length > 0 ? nodes : [''])

const unwrap = (nodes: unknown[]): unknown =>
  nodes.length === 1 && !Array.isArray(nodes[0]) ? nodes[0] : nodes
