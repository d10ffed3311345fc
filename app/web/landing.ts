import type { Session } from '~/business/accounts/logins'
import { toLocalPath } from './responses'

/** Where signing in leads: to the page that was asked for, or else to what most needs seeing. */
export function toLandingPath({ role, cartChanged, awaitsCode }: Session, next?: unknown): string {
  if (awaitsCode)
    return `/account/sign-in?${new URLSearchParams({ next: toLocalPath(next, '/admin') })}`
  if (role !== 'customer') return toLocalPath(next, '/admin')
  // The header's link to the account is how most people ask to sign in.
  const path = toLocalPath(next, '/account')
  return cartChanged && path === '/account' ? '/cart' : path
}
