// Result to Response. This is the only file that calls Remix's `json`, which React Router 7 drops.
import { json, redirect, type TypedResponse } from '@remix-run/node'
import { isLocalPath } from '~/business/core/text/local-path'
import type { Result } from '~/compose'
import { attachConfirmation, readConfirmation } from './confirmations'
import type { CookieChanges } from './cookies'
import { toRefusal, type PublicError, type Refusal } from './statuses'
import type { RouteArgs } from './visit'

export type Accepted<Data> = { success: true; data: Data; errors: [] }
export type Refused = { success: false; errors: PublicError[] }

/** `values` is what was typed, for a browser without JavaScript to show again. */
export type RefusedForm = Refused & { values: Record<string, unknown> }

/** The page renders either way, and looks at `success`. */
export function loaderResponse<Data>(
  result: Result<Data>,
  { context }: RouteArgs,
): TypedResponse<Accepted<Data> | Refused> {
  if (result.success) return json(result)
  const { status, errors } = toRefusal(result.errors, context.visit)
  return json({ success: false, errors }, status)
}

/** For a page that is asked with a form: it gets bad fields too. Any other failure is thrown. */
export function loaderResponseWithForm<Data>(
  result: Result<Data>,
  args: RouteArgs,
): TypedResponse<Accepted<Data> | Refused> {
  if (result.success) return json(result)
  const refusal = toRefusal(result.errors, args.context.visit)
  if (refusal.status !== 422) throw toErrorResponse(refusal, args)
  return json({ success: false, errors: refusal.errors }, refusal.status)
}

/** The page gets the data. A failure goes to the error boundary. */
export function loaderResponseOrThrow<Data>(
  result: Result<Data>,
  args: RouteArgs,
): TypedResponse<Data> {
  return json(dataOrThrow(result, args))
}

/** For a layout: its pages also get what the action before them confirmed. */
export function loaderResponseWithConfirmation<Data>(
  result: Result<Data>,
  args: RouteArgs,
): TypedResponse<Data & { confirmation: string | null }> {
  return json({ ...dataOrThrow(result, args), confirmation: readConfirmation(args) })
}

/** The page gets the data. An expected failure sends the visitor elsewhere. */
export function loaderResponseOrRedirect<Data>(
  result: Result<Data>,
  args: RouteArgs,
  path: string,
): TypedResponse<Data> {
  if (result.success) return json(result.data)
  const refusal = toRefusal(result.errors, args.context.visit)
  throw refusal.status < 500 ? redirect(path) : toErrorResponse(refusal, args)
}

/** For a route that answers with something other than a page: a sitemap, an image, a download. */
export function dataOrThrow<Data>(result: Result<Data>, args: RouteArgs): Data {
  if (result.success) return result.data
  throw refuseRequest(result.errors, args)
}

interface OnSuccess<Data> {
  cookies?: (data: Data) => CookieChanges
  /** Null stays on the page. Pass a visitor's text through `toLocalPath` first. */
  redirectTo?: string | ((data: Data) => string | null)
  /** What happened, for the admin page that it redirects to: `Refunded $24.00.` */
  confirm?: string | ((data: Data) => string)
}

/** A refused form comes back to its page, with its errors and what was typed. */
export function actionResponse<Data>(
  result: Result<Data>,
  args: RouteArgs,
  { cookies, redirectTo, confirm }: OnSuccess<Data> = {},
): TypedResponse<Accepted<Data> | RefusedForm> {
  const { visit } = args.context
  visit.forgetContext()

  if (!result.success) {
    const refusal = toRefusal(result.errors, visit)
    if (refusal.status === 401 || refusal.status === 403) throw toErrorResponse(refusal, args)
    return json(
      { success: false, errors: refusal.errors, values: toEchoed(visit.form ?? {}) },
      refusal.status,
    )
  }
  if (cookies) visit.cookies.set(cookies(result.data))
  const path = typeof redirectTo === 'function' ? redirectTo(result.data) : redirectTo
  if (!path) return json(result)
  const words = typeof confirm === 'function' ? confirm(result.data) : confirm
  return redirect(escapeLocation(words ? attachConfirmation(path, words, args) : path), 303)
}

/** Browsers ask again each time, since the merchant may give the old link a page once more. */
export function redirectForGood(path: string): Response {
  return redirect(escapeLocation(path), { status: 301, headers: { 'Cache-Control': 'no-cache' } })
}

/** A response to throw, for the error boundary. */
export function refuseRequest(errors: unknown[], args: RouteArgs): Response {
  return toErrorResponse(toRefusal(errors, args.context.visit), args)
}

function toErrorResponse({ status, errors }: Refusal, { request }: RouteArgs): Response {
  if (errors.some(({ name }) => name === 'SecondFactorMissing'))
    return redirect('/admin/second-factor', 303)
  if (status !== 401) return json({ success: false, errors }, status)
  const { pathname, search } = new URL(request.url)
  return redirect(`/account/sign-in?${new URLSearchParams({ next: pathname + search })}`, 303)
}

/** The path if it stays on this shop, and otherwise the fallback. */
export function toLocalPath(path: unknown, fallback: string): string {
  return isLocalPath(path) ? path : fallback
}

/** A header takes only ASCII, and a slug may be in any script. A backslash would read as a slash. */
function escapeLocation(location: string): string {
  return location.replace(/[^!-~]+|\\/g, encodeURI)
}

function toEchoed(form: Record<string, unknown>): Record<string, unknown> {
  const isEchoed = ([name, value]: [string, unknown]): boolean =>
    !/password/i.test(name) && !(value instanceof Blob)
  return Object.fromEntries(Object.entries(form).filter(isEchoed))
}
