/** From `start`, and until just before `end`. */
export type Span = { start: Date; end: Date }

/** Without `testMode`, test orders count too. */
export type Counted = { testMode?: false }

export interface SalesSums {
  /** On invoices. */
  invoiced: number
  /** On credit notes, less those that were cancelled. */
  refunded: number
  /** These three are what is left after refunds. `net` includes `shipping`. */
  net: number
  shipping: number
  tax: number
  /** Paid in the span, and since neither cancelled nor refunded in full. */
  orders: number
  /** What those came to, less all their refunds. */
  ordersTotal: number
}

/** An order line on a document, after discount and without tax. On a credit note it is negative. */
export type SoldLine = [variantId: number, lineId: number, units: number, sales: number]

export interface GoodsSold {
  /** Gifts are left out. One variant's lines may come added up, as the newest of them. */
  lines: SoldLine[]
  /** Of the same documents. It also counts refunds that name no goods. */
  netSales: number
}

export interface SoldProduct {
  variantId: number
  /** Null once the variant has been deleted. The slug and the name are then those it was sold under. */
  productId: number | null
  slug: string
  name: string
}

/** Adds up invoices and credit notes, where Prisma would need a query for each day or product. */
export interface Ledger {
  /** One query, and a row for each span. */
  sumSales: (spans: Span[], counted: Counted) => Promise<SalesSums[]>
  /** In parts that add up to the span, so that other requests can run between them. */
  readGoods: (span: Span, counted: Counted) => AsyncIterable<GoodsSold>
  /** A line stands in for its variant, where that is gone. */
  findSoldProducts: (lines: { variantId: number; lineId: number }[]) => Promise<SoldProduct[]>
}
