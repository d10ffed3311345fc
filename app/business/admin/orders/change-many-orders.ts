// Each order goes through `changeOrder` in a transaction of its own, so one refusal stops no other.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { requireStaff } from '~/business/core/permissions'
import { refuseUnknownOrder } from '~/business/orders/lock-order'
import { awaitsCard, toOrderId, WITH_LINES } from '~/business/orders/order'
import { allows, countRefundable, refuseChange } from '~/business/orders/states'
import { hasGoneLive } from '~/business/payments/test-mode'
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

/** What the order's own page warns of, such as a chargeback, cannot be seen from the list. */
async function passOverDoubtful({ intent, number }: Change, context: Context) {
  const order = await context.db.order.findUnique({ where: { id: toOrderId(number) } })
  const refuse = (why: string) => fail(new WrongState(`Order ${number} ${why}`))
  if (intent === 'ship' && order?.status === 'paid' && order.alert !== null)
    return refuse('needs your attention. Open it, and ship it there.')
  if (
    intent === 'ship' &&
    order?.status === 'paid' &&
    order.testMode &&
    (await hasGoneLive(context))
  )
    return refuse('is a test, and no real money was paid. To ship it anyway, open it.')
  if (intent === 'markPaid' && order && awaitsCard(order))
    return refuse(
      'waits for a card payment. If you were paid another way, open it and mark it there.',
    )
}

const tryChange = catchFailure(
  pipe(tap(passOverDoubtful), changeOrder),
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
