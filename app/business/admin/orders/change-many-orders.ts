// Each order goes through `changeOrder` in a transaction of its own, so one refusal stops no other.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { requireStaff } from '~/business/core/permissions'
import { refuseUnknownOrder } from '~/business/orders/lock-order'
import { toOrderId, WITH_LINES } from '~/business/orders/order'
import { allows, countRefundable, refuseChange } from '~/business/orders/states'
import {
  catchFailure,
  collect,
  each,
  fail,
  match,
  pipe,
  tap,
  withSchema,
} from '~/compose/with-context'
import { changeOrder } from './change-order'
import { orderNumbers } from './order-numbers'

const orderSelection = z.object({ intent: z.string(), numbers: orderNumbers })

type Selection = z.output<typeof orderSelection>
type Change = { intent: string; number: number }

const listChanges = ({ intent, numbers }: Selection): Change[] =>
  numbers.map((number) => ({ intent, number }))

/** An alert may be about a chargeback or a withdrawal, which no one sees from the list. */
async function passOverAlert({ intent, number }: Change, { db }: Context) {
  const where = { id: toOrderId(number), status: 'paid', alert: { not: null } } as const
  if (intent === 'ship' && (await db.order.count({ where })) > 0)
    return fail(new WrongState(`Order ${number} needs your attention. Open it, and ship it there.`))
}

const tryChange = catchFailure(
  pipe(tap(passOverAlert), changeOrder),
  (errors, { number }: Change) => ({ number, errors }),
)

const changeEach = withSchema(orderSelection)(
  collect({ attempts: pipe(listChanges, each(tryChange)) }),
)

const keepNumbers = ({ numbers }: Selection) => ({ numbers })

async function previewCancelling({ numbers }: Selection, { db }: Context) {
  const where = { id: { in: numbers.map(toOrderId) } }
  const found = await db.order.findMany({ where, include: WITH_LINES })
  const orders = numbers.map((number) => {
    const order = found.find(({ id }) => id === toOrderId(number))
    if (!order) return { number, name: '', refund: 0, refusal: refuseUnknownOrder().message }
    const refusal = allows(order, 'cancel') ? null : refuseChange(order, 'cancel').message
    return { number, name: order.address.name, refund: countRefundable(order), refusal }
  })
  return { orders }
}

export const changeManyOrders = pipe(
  requireStaff,
  match('intent', {
    markPaid: changeEach,
    ship: changeEach,
    previewCancel: withSchema(orderSelection)(previewCancelling),
    cancel: changeEach,
    printSlips: withSchema(orderSelection)(keepNumbers),
  }),
)
