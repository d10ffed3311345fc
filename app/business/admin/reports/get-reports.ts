import { requireStaff } from '~/business/core/permissions'
import { requireAllInvoices } from '~/business/orders/invoices/issue-old-invoices'
import { assign, pipe, withSchema } from '~/compose/with-context'
import { chooseRange, rangeQuery } from './choose-range'
import { rankingQuery, rankProducts } from './rank-products'
import { sumSales } from './sum-sales'
import { sumTax } from './sum-tax'

const BEST_SELLERS = 50

export const getSalesReport = pipe(
  requireStaff,
  requireAllInvoices,
  withSchema(rangeQuery)(pipe(assign({ range: chooseRange }), assign({ sales: sumSales }))),
)

export const getBestSellers = pipe(
  requireStaff,
  requireAllInvoices,
  withSchema(rankingQuery)(
    pipe(assign({ range: chooseRange }), assign({ ranking: rankProducts(BEST_SELLERS) })),
  ),
)

export const getTaxReport = pipe(
  requireStaff,
  requireAllInvoices,
  withSchema(rangeQuery)(pipe(assign({ range: chooseRange }), assign({ tax: sumTax }))),
)
