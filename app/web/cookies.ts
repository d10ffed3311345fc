import { parse, serialize } from 'cookie'
import { sign, unsign } from 'cookie-signature'

const DAY_IN_SECONDS = 24 * 60 * 60
const LIFETIMES = {
  cart: 60 * DAY_IN_SECONDS,
  login: 30 * DAY_IN_SECONDS,
  browser: 365 * DAY_IN_SECONDS,
  inspector: DAY_IN_SECONDS,
  inspecting: DAY_IN_SECONDS,
  confirmation: 60,
}

export type CookieName = keyof typeof LIFETIMES

/** Null removes a cookie; one that is left out stays as it is. */
export type CookieChanges = Partial<Record<CookieName, string | null>>

export interface Cookies {
  /** Null if the cookie is missing or its signature is wrong. */
  get: (name: CookieName) => string | null
  set: (changes: CookieChanges) => void
}

export interface CookiePolicy {
  secret: string
  secure: boolean
}

export function createCookies(
  header: string | undefined,
  { secret, secure }: CookiePolicy,
  send: (header: string) => void,
): Cookies {
  const jar = parse(header ?? '')
  // Each name signs with its own key, so that one cookie's value is no use in another.
  const keyFor = (name: CookieName): string => `${name}.${secret}`
  return {
    get(name) {
      const signed = jar[name]
      return (signed && unsign(signed, keyFor(name))) || null
    },
    set(changes) {
      for (const name of Object.keys(changes) as CookieName[]) {
        const value = changes[name]
        if (value === undefined) continue
        const signed = value === null ? '' : sign(value, keyFor(name))
        const maxAge = value === null ? 0 : LIFETIMES[name]
        jar[name] = signed
        send(
          serialize(name, signed, { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge }),
        )
      }
    },
  }
}

/** For the action of a form that changes the cart. */
export function keepCart({ token }: { token: string }): CookieChanges {
  return { cart: token }
}

/** For the action of a form that signs in. It must also redirect, or the page would get the token. */
export function keepSession(session: {
  loginToken: string
  browserMarks: string
  cartToken: string | null
}): CookieChanges {
  return { login: session.loginToken, browser: session.browserMarks, cart: session.cartToken }
}

/** The cart stays with the account, out of sight of the browser's next user. */
export function dropSession(): CookieChanges {
  return { login: null, cart: null }
}
