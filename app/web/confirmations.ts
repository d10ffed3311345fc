// What an action did, said on the page that it redirects to. The words travel in a signed cookie,
// so no link can put any there, and `?done=` ties them to that one page.
import { shorten } from '~/business/core/text/shorten'
import { createToken } from '~/business/core/tokens'
import type { RouteArgs } from './visit'

/** A cookie holds 4 kB, and a character can take 9 bytes of it. */
const MAX_LENGTH = 400

/** Gives the path with its `done`. */
export function attachConfirmation(path: string, words: string, { context }: RouteArgs): string {
  const done = createToken(6)
  context.visit.cookies.set({ confirmation: `${done} ${shorten(words, MAX_LENGTH)}` })
  return path.replace(/#|$/, (hash) => `${path.includes('?') ? '&' : '?'}done=${done}${hash}`)
}

export function readConfirmation({ request, context }: RouteArgs): string | null {
  const start = `${new URL(request.url).searchParams.get('done')} `
  const kept = context.visit.cookies.get('confirmation')
  return kept?.startsWith(start) ? kept.slice(start.length) : null
}
