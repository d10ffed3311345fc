import { admitKey } from '~/business/accounts'
import { doOnce } from '~/business/accounts/keys/do-once'
import { isStaff } from '~/business/core/actor'
import { InputError } from '~/compose'
import {
  answerFrom,
  refuse,
  runEndpoint,
  toEndpoints,
  type ApiReply,
  type ApiRequest,
} from '../endpoints'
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
    if (endpoint.method === 'GET' || idempotencyKey === undefined)
      return runEndpoint(endpoint, input, context, request)
    if (idempotencyKey === '' || idempotencyKey.length > 255)
      throw new InputError('Use from 1 to 255 characters.', ['Idempotency-Key'])
    const asked = JSON.stringify([endpoint.path, input], sortFields)
    return doOnce({ idempotencyKey, request: asked }, context, (claiming) =>
      runEndpoint(endpoint, input, claiming, request),
    )
  })
}

/** A repeat may have its fields in another order. */
function sortFields(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
