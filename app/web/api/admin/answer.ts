import { admitKey } from '~/business/accounts'
import { doOnce } from '~/business/accounts/keys/do-once'
import { isStaff } from '~/business/core/actor'
import type { Context } from '~/business/core/context'
import { InputError } from '~/compose'
import {
  answerFrom,
  refuse,
  runEndpoint,
  toEndpoints,
  type ApiReply,
  type ApiRequest,
  type Endpoint,
} from '../endpoints'
import type { Fields } from '../route'
import { refuseUnknownFields } from './refuse-unknown-fields'
import { adminRoutes } from './table'

const endpoints = toEndpoints(adminRoutes)

/** The key comes first, so that a stranger does not even learn which routes there are. */
export async function answerAdmin(request: ApiRequest): Promise<ApiReply> {
  const context = await request.getContext()
  const admission = await admitKey(null, context)
  if (!admission.success) {
    const refusal = refuse(admission.errors, request)
    return refusal.status === 401
      ? { ...refusal, headers: { 'WWW-Authenticate': 'Bearer' } }
      : refusal
  }
  return answerFrom(endpoints, request, async (endpoint, input) => {
    // A read-only key is refused by the function, and hears nothing of its fields.
    const mayUse = endpoint.method === 'GET' || isStaff(context.actor)
    const strays = mayUse ? refuseUnknownFields(endpoint, input) : []
    if (strays.length > 0) return refuse(strays, request)
    const { idempotencyKey } = request
    return endpoint.method === 'GET' || idempotencyKey === undefined
      ? runEndpoint(endpoint, input, context, request)
      : runOnce(endpoint, input, context, { ...request, idempotencyKey })
  })
}

/** Their record cannot stand in for a lost reply: it is not known, is gone, or may not be changed yet. */
const BEYOND_RECALL: unknown[] = ['create', 'delete', 'cancel', 'erase']

function runOnce(
  endpoint: Endpoint,
  input: Fields,
  context: Context,
  request: Required<ApiRequest>,
): Promise<ApiReply> {
  const { idempotencyKey } = request
  if (idempotencyKey === '' || idempotencyKey.length > 255)
    throw new InputError('Use from 1 to 255 characters.', ['Idempotency-Key'])
  const show = BEYOND_RECALL.includes(input.intent) ? undefined : endpoint.show
  return doOnce(
    {
      idempotencyKey,
      request: JSON.stringify([endpoint.path, input], sortFields),
      work: (claiming) => runEndpoint(endpoint, input, claiming, request),
      isFault: ({ status }) => status >= 500,
      recall: show && (() => runEndpoint({ ...endpoint, run: show }, input, context, request)),
    },
    context,
  )
}

/** A repeat may have its fields in another order. */
function sortFields(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
