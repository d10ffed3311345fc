import * as z from 'zod'
import { ORDER_STATUSES } from '~/business/admin/orders/order-filter'
import type { Context } from '~/business/core/context'
import { email, lookupId } from '~/business/core/fields'
import { requireReader } from '~/business/core/permissions'
import { createToken } from '~/business/core/tokens'
import { toOrderId } from '~/business/orders/order'
import { presentOrderRecords, readOrderRecord, WITH_HISTORY } from '~/business/orders/order-record'
import { fromSuccess, InputError, pipe, withSchema } from '~/compose/with-context'
import { pageQuery, readPage } from './cursor'
import { isObject, type Prefill, type Sent } from './prefill'

const ordersQuery = pageQuery.extend({
  status: z.enum(ORDER_STATUSES).optional(),
  email: email.optional(),
})

async function findOrders(
  { status, email, ...query }: z.output<typeof ordersQuery>,
  context: Context,
) {
  const { rows, ...page } = await readPage(query, context, ({ where, ...slice }) =>
    context.db.order.findMany({
      ...slice,
      where: { ...where, status, email },
      include: WITH_HISTORY,
    }),
  )
  return { orders: await presentOrderRecords(rows, context), ...page }
}

function findOrder({ number }: { number: number }, context: Context) {
  return readOrderRecord({ id: toOrderId(number) }, context)
}

export const listOrderRecords = pipe(requireReader, withSchema(ordersQuery)(findOrders))

export const getOrderRecord = pipe(
  requireReader,
  withSchema(z.object({ number: lookupId }))(findOrder),
)

/** The whole order is refunded only when that is asked for by name, and nothing less is. */
function tellKindOfRefund(sent: Sent): unknown {
  const [part, other] = ['amount', 'lines'].filter((field) => sent[field] !== undefined)
  if (!other && (!part || (sent.by ?? part) === part)) return sent.by ?? part
  throw new InputError('Send only one of `amount`, `lines` and another kind of `by`.', ['by'])
}

export const orderPrefill: Record<string, Prefill> = {
  correctAddress: {
    optional: 'all',
    async fill(sent, context) {
      const { address } = await fromSuccess(getOrderRecord)(sent, context)
      return isObject(sent.address) ? { ...sent, address: { ...address, ...sent.address } } : sent
    },
  },
  // A program guards against repeats with `Idempotency-Key`.
  refund: {
    optional: ['key', 'by'],
    fill: (sent) => ({ key: createToken(), ...sent, by: tellKindOfRefund(sent) }),
  },
}
