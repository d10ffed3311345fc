import { uniqueBy } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireReader } from '~/business/core/permissions'
import { findDeliveryKind } from '~/business/orders/delivery'
import { toOrderNumber } from '~/business/orders/order'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { assign, map, pipe, tap, withSchema } from '~/compose/with-context'
import { planErasure } from './plan-erasure'
import { customerReference, findPerson, whereTheirs, type Person } from './person'
import { presentCustomer } from './present-customers'
import { catchUp } from './recount-customers'

const PAGE_SIZE = 20

type Asked = { person: Person; page: number }

async function listTheirOrders({ person, page: asked }: Asked, { db }: Context) {
  const where = { ...whereTheirs(person), voidedAt: null }
  const pageCount = countPages(await db.order.count({ where }), PAGE_SIZE)
  const page = Math.min(asked, pageCount)
  const rows = await db.order.findMany({
    where,
    orderBy: { id: 'desc' },
    ...toSlice(page, PAGE_SIZE),
  })
  const orders = rows.map((order) => ({
    number: toOrderNumber(order),
    createdAt: order.createdAt,
    status: order.status,
    delivery: findDeliveryKind(order),
    testMode: order.testMode,
    total: order.total,
    refunded: order.refunded,
    currency: order.currency,
    currencyDigits: getCurrencyDigits(order.currency),
  }))
  return { orders, page, pageCount }
}

/** Those saved in their account, then any others of their latest orders. */
async function listTheirAddresses({ person }: Asked, { db, shop }: Context) {
  const saved = await db.savedAddress.findMany({
    where: { user: { email: person.email } },
    orderBy: { id: 'asc' },
  })
  const orders = await db.order.findMany({
    where: whereTheirs(person),
    orderBy: { id: 'desc' },
    select: { address: true, billingAddress: true },
    take: PAGE_SIZE,
  })
  const used = orders.flatMap(({ address, billingAddress }) => [address, billingAddress ?? address])
  const addresses = [...saved.map(({ address }) => address), ...used].map((address, index) => ({
    address,
    lines: toAddressLines(address, shop.locale),
    isSaved: index < saved.length,
  }))
  return uniqueBy(addresses, ({ address, lines }) => [...lines, address.phone].join('\n'))
}

export const getCustomer = pipe(
  requireReader,
  withSchema(customerReference.extend({ page: pageNumber }))(
    map(
      pipe(
        tap(catchUp),
        assign({ person: findPerson }),
        assign({ history: listTheirOrders, addresses: listTheirAddresses, erasure: planErasure }),
      ),
      ({ person, history, addresses, erasure }) => ({
        ...presentCustomer(person.customer, person.account),
        email: person.email,
        ...history,
        addresses,
        erasure,
      }),
    ),
  ),
)
