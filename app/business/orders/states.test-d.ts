import { expectTypeOf, test } from 'vitest'
import type { Context, WriteContext } from '~/business/core/context'
import { assign, pipe, type UnpackData } from '~/compose/with-context'
import { cancelOrder } from './cancel-order'
import { lockNumberedOrder } from './lock-order'
import { markPaid } from './mark-paid'
import type { Order, PaidOrder, ShippedOrder, UnpaidOrder } from './order'
import { shipOrder } from './ship-order'
import type { ShipmentForm } from './shipments/shipment-forms'
import { requireAllowed } from './states'

declare const context: WriteContext
declare const outsideTransaction: Context
declare const anyOrder: Order
declare const unpaid: UnpaidOrder
declare const paid: PaidOrder
declare const shipped: ShippedOrder
declare const form: ShipmentForm
declare function readForm(): ShipmentForm

test('only a paid order ships', () => {
  shipOrder({ ...form, order: paid }, context)
  // @ts-expect-error It has not been paid.
  shipOrder({ ...form, order: unpaid }, context)
  // @ts-expect-error Its state has not been checked.
  shipOrder({ ...form, order: anyOrder }, context)
  // @ts-expect-error It writes.
  shipOrder({ ...form, order: paid }, outsideTransaction)
  expectTypeOf<UnpackData<typeof shipOrder>['order']['status']>().toEqualTypeOf<
    'paid' | 'shipped'
  >()
})

test('a composition that skips the guard, or has the wrong one, does not compile', () => {
  pipe(readForm, assign({ order: pipe(lockNumberedOrder, requireAllowed('ship')) }), shipOrder)
  // @ts-expect-error It has no guard.
  pipe(readForm, assign({ order: lockNumberedOrder }), shipOrder)
  // @ts-expect-error The wrong guard.
  pipe(readForm, assign({ order: pipe(lockNumberedOrder, requireAllowed('markPaid')) }), shipOrder)
})

test('an order is not paid twice, or cancelled once shipped', () => {
  // @ts-expect-error It has been paid.
  markPaid(paid, context)
  cancelOrder(paid, context)
  // @ts-expect-error It has left.
  cancelOrder(shipped, context)
})
