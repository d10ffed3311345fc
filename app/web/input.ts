// Request to input. The route's parameters come last, so that no field can stand in for them.
import { isStaff } from '~/business/core/actor'
import { say } from '~/business/core/language/phrase'
import { inputFromFormData, inputFromSearch, inputFromUrl, InputLimitError } from '~/compose'
import { refuseRequest } from './responses'
import { MethodNotAllowed, TooLarge, UnreadableBody } from './statuses'
import type { RouteArgs } from './visit'

export const MAX_BODY_BYTES = 100_000
const MAX_EVENT_BYTES = 1_000_000

type Fields = Record<string, unknown>

export function inputFrom(args: RouteArgs): Fields {
  try {
    return { ...inputFromUrl(args.request), ...args.params }
  } catch (error) {
    throw refuseRequest([toInputError(error)], args)
  }
}

/** The addresses of a form that is refused without JavaScript, for the loader that renders it again. */
export function sentAddressesFrom({ context }: RouteArgs): Fields {
  const { address, billingAddress } = context.visit.form ?? {}
  return { address, billingAddress }
}

/** `staffBytes` allows a larger body, such as an upload, from staff only. */
export async function formFrom(
  args: RouteArgs,
  { staffBytes = MAX_BODY_BYTES } = {},
): Promise<Fields> {
  const { request, params, context } = args
  try {
    if (request.method !== 'POST') throw new MethodNotAllowed('Forms are sent with POST.')
    const limit = isStaff((await context.visit.getContext()).actor) ? staffBytes : MAX_BODY_BYTES
    const body = await readBody(
      toChunks(request.body),
      request.headers.get('content-length'),
      limit,
    )
    context.visit.form = await parseForm(body, request.headers.get('content-type') ?? '')
    return { ...context.visit.form, ...params }
  } catch (error) {
    throw refuseRequest([toInputError(error)], args)
  }
}

/** For a webhook: the bytes as they were sent, since those are what is signed. */
export async function signedBodyFrom(
  args: RouteArgs,
  header: string,
): Promise<{ body: Uint8Array; signature: string }> {
  const { method, body, headers } = args.request
  try {
    if (method !== 'POST') throw new MethodNotAllowed('Events are sent with POST.')
    const bytes = await readBody(toChunks(body), headers.get('content-length'), MAX_EVENT_BYTES)
    return { body: bytes, signature: headers.get(header) ?? '' }
  } catch (error) {
    throw refuseRequest([error], args)
  }
}

/** To cancel the stream would reset the connection, and the sender would not hear the refusal. */
function toChunks(body: Request['body']): AsyncIterable<Uint8Array> | [] {
  return body?.values({ preventCancel: true }) ?? []
}

/** Stops at the limit, whatever length was declared. */
export async function readBody(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  declaredLength: string | null | undefined,
  limit: number,
): Promise<Buffer<ArrayBuffer>> {
  const refuse = (): TooLarge =>
    new TooLarge(
      say('That is too large. The limit is {limit}.', {
        limit: limit < 1e6 ? `${Math.floor(limit / 1e3)} kB` : `${Math.floor(limit / 1e6)} MB`,
      }),
    )
  if (Number(declaredLength) > limit) throw refuse()
  const received: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > limit) throw refuse()
    received.push(chunk)
  }
  return Buffer.concat(received)
}

async function parseForm(body: Buffer<ArrayBuffer>, type: string): Promise<Fields> {
  if (/^application\/x-www-form-urlencoded/i.test(type))
    return inputFromSearch(new URLSearchParams(body.toString()))
  const form = await new Response(body, { headers: { 'content-type': type } })
    .formData()
    .catch(() => {
      throw new UnreadableBody(say('The request is not a form that we can read.'))
    })
  return inputFromFormData(form)
}

export function toInputError(error: unknown): unknown {
  return error instanceof InputLimitError ? new TooLarge(`${error.message}.`) : error
}
