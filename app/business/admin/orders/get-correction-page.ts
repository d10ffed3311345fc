import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { lookupId } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { refuseUnknownOrder } from '~/business/orders/lock-order'
import { toOrderId, WITH_LINES } from '~/business/orders/order'
import { hasShipments } from '~/business/orders/shipments/left-to-ship'
import { COUNTRY_CODES, nameCountries } from '~/business/pricing/delivery/countries'
import { listSentCountries, prepareAddressFields } from '~/business/pricing/shop-address-format'
import { fail, pipe, withSchema } from '~/compose/with-context'
import { canCorrectAddress } from './correct-address'

/** `address` is that of a form that was just refused. */
const pageQuery = z.object({ number: lookupId, address: z.unknown().optional() })

async function gatherCorrectionPage(query: z.output<typeof pageQuery>, context: Context) {
  const where = { id: toOrderId(query.number) }
  const order = await context.db.order.findUnique({ where, include: WITH_LINES })
  if (!order) return fail(refuseUnknownOrder())
  const countries = nameCountries(COUNTRY_CODES, 'en')
  const wanted = { countries, addresses: [order.address], sentCountries: listSentCountries(query) }
  return {
    number: query.number,
    email: order.email,
    hasAccount: order.userId !== null,
    isPaid: order.paidAt !== null,
    hasShipments: hasShipments(order),
    address: canCorrectAddress(order) ? order.address : null,
    choices: { countries, ...(await prepareAddressFields(wanted, context)) },
  }
}

export const getCorrectionPage = pipe(requireStaff, withSchema(pageQuery)(gatherCorrectionPage))
