import * as z from 'zod'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { id, lookupKey, searchQuery } from '~/business/core/fields'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { presentDocument } from '~/business/orders/invoices/list-documents'
import { toOrderId, toOrderNumber } from '~/business/orders/order'
import { pipe, withSchema } from '~/compose/with-context'

const PAGE_SIZE = 50

const listQuery = z.object({ q: searchQuery, page: pageNumber })

/** A document's whole number, or an order's. */
function whereNumbered(q: string): Prisma.InvoiceWhereInput {
  if (!q) return {}
  const number = lookupKey.parse(q)
  const orderNumber = id().safeParse(q.replace(/^#/, '')).data
  const byOrder = orderNumber ? [{ orderId: toOrderId(orderNumber) }] : []
  return { OR: [{ number: { in: [number, number.toUpperCase()] } }, ...byOrder] }
}

async function findPage({ q, page }: z.output<typeof listQuery>, { db, shop }: Context) {
  const where = whereNumbered(q)
  const documents = await db.invoice.findMany({
    where,
    include: { order: { select: { token: true } } },
    orderBy: [{ issuedAt: 'desc' }, { id: 'desc' }],
    ...toSlice(page, PAGE_SIZE),
  })
  return {
    q,
    page,
    pageCount: countPages(await db.invoice.count({ where }), PAGE_SIZE),
    hasBusinessDetails: shop.businessDetails !== '',
    documents: documents.map((document) => ({
      ...presentDocument(document, document.order),
      orderNumber: toOrderNumber({ id: document.orderId }),
      buyer: document.printout.parties[0]?.lines[0] ?? '',
      testMode: document.testMode,
      tax: document.tax,
    })),
  }
}

export const listInvoices = pipe(requireStaff, withSchema(listQuery)(findPage))
