import type * as z from 'zod'
import { checkTaxedRegion } from '~/business/checkout/check-address'
import type { Context, WriteContext } from '~/business/core/context'
import { TotalChanged, WrongState } from '~/business/core/errors'
import { checkbox } from '~/business/core/fields'
import { orderReference } from '~/business/orders/lock-order'
import { toOrderNumber, toOrderSearchText, type Order } from '~/business/orders/order'
import { publishUpdate } from '~/business/orders/publish-order'
import { recordEvent } from '~/business/orders/record-event'
import { mayStillShip } from '~/business/orders/states'
import type { Address } from '~/business/pricing/delivery/address'
import { addressForm } from '~/business/pricing/delivery/address-form'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { assign, fail, InputError, named, pipe, tap } from '~/compose/with-context'
import { compareCharges } from './compare-charges'
import { report, type Report } from './report-change'
import { saveNote } from './staff-notes'

export const addressCorrection = orderReference.extend({
  address: addressForm,
  keepAmounts: checkbox.describe(
    'Needed where the tax or shipping would differ at the new address',
  ),
})

type Request = z.output<typeof addressCorrection> & { order: Order }
type Compared = Request & { difference: string | null }

export const canCorrectAddress = (order: Order): boolean => !order.erasedAt && mayStillShip(order)

function writeOut(address: Address, { shop }: Context): string {
  const { phone, vatNumber } = address
  return [...toAddressLines(address, shop.locale), phone, vatNumber].filter(Boolean).join('\n')
}

async function checkAddress({ order, address }: Request, context: Context) {
  if (!canCorrectAddress(order)) {
    const message = `Order ${toOrderNumber(order)} has nothing left to ship, so its address stays.`
    return fail(new WrongState(message))
  }
  if (writeOut(address, context) === writeOut(order.address, context))
    return fail(new InputError('This is the address that the order already has.', ['address']))
  const refusal = await checkTaxedRegion(address, context)
  if (refusal) return fail(refusal)
}

function confirmDifference({ difference, keepAmounts }: Compared) {
  if (difference && !keepAmounts)
    return fail(new TotalChanged(`${difference} Nothing has been saved.`, ['keepAmounts']))
}

/** The old address goes into a note, and not the timeline, so that it can be erased. */
async function saveAddress({ order, address, difference }: Compared, context: WriteContext) {
  const data = { address, searchText: toOrderSearchText(order.email, address) }
  await context.db.order.updateMany({ where: { id: order.id }, data })
  const kept = difference ? `. ${difference} The amounts were kept.` : ''
  await recordEvent(order, `Address corrected${kept}`, context)
  await saveNote({ order, text: `The address was:\n${writeOut(order.address, context)}` }, context)
}

function reportAddress({ order, difference }: Compared): Report {
  const money = difference ? `${difference} No amount was changed.` : 'The amounts stay the same.'
  return report(order, 'Corrected the address.', money)
}

export const changeAddress = named(
  'changeAddress',
  pipe(
    tap(checkAddress),
    assign({ difference: compareCharges }),
    tap(confirmDifference),
    tap(saveAddress),
    tap(publishUpdate),
    reportAddress,
  ),
)
