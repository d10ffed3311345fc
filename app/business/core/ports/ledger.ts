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

/** Each figure is what was invoiced less what was credited, after discount and without tax. */
export interface ProductSums {
  /** Null once the product has been deleted. */
  productId: number | null
  slug: string
  name: string
  units: number
  sales: number
  unitsBefore: number
  salesBefore: number
}

export interface ProductRanking {
  products: ProductSums[]
  /** Of all the products, and not only those that were asked for. */
  all: Record<'count' | 'units' | 'sales' | 'unitsBefore' | 'salesBefore', number>
}

/** Adds up invoices and credit notes, where Prisma would need a query for each day or product. */
export interface Ledger {
  /** One query, and a row for each span. */
  sumSales: (spans: Span[], counted: Counted) => Promise<SalesSums[]>
  /** `before` is the span that ends where `span` starts. Gifts are left out. */
  rankProducts: (
    query: { span: Span; before: Span; by: 'sales' | 'units'; take: number },
    counted: Counted,
  ) => Promise<ProductRanking>
}
