import type { Writable } from 'node:stream'
import type { AppLoadContext } from '@remix-run/node'
import type { Context } from '~/business/core/context'
import type { Cookies } from './cookies'
import type { History } from './inspector/history'
import type { Reporter } from './statuses'

/** What the host knows of one request. Its loaders and its action all share this. */
export interface Visit extends Reporter {
  /** Lets this response's own scripts past the content security policy. */
  nonce: string
  cookies: Cookies
  /** Built on first use. */
  getContext: () => Promise<Context>
  /** After an action, the loaders of the same request must see what it changed. */
  forgetContext: () => void
  /** The form as it was read, for sending back when it is refused. */
  form?: Record<string, unknown>
}

declare module '@remix-run/node' {
  interface AppLoadContext {
    visit: Visit
    history: History
    /** The connection's own stream, for a download. Other routes just return their body. */
    output: Writable
  }
}

/** The arguments of a loader or an action. */
export interface RouteArgs {
  request: Request
  params: Record<string, string | undefined>
  context: AppLoadContext
}
