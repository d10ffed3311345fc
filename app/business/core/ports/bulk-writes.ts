import type { Prisma } from '../database'

type Rows = {
  Product: Prisma.ProductCreateManyInput
  Variant: Prisma.VariantCreateManyInput
  StockChange: Prisma.StockChangeCreateManyInput
  BulkEditItem: Prisma.BulkEditItemCreateManyInput
  Order: Prisma.OrderCreateManyInput
  TaxRate: Prisma.TaxRateCreateManyInput
}

/** For many rows, as in an import, where Prisma spends longer on building queries than the database on running them. */
export interface BulkWrites {
  /** Every row must have the same fields. It gives the new ids, in the rows' order. */
  insert: <Table extends keyof Rows>(table: Table, rows: Rows[Table][]) => Promise<number[]>
  /** Keeps others from changing these rows until the commit. It locks in the order of their ids. */
  lock: (table: keyof Rows, ids: number[]) => Promise<void>
  /** Sets, in each row, only the fields that are given. It locks the rows in the order of their ids. */
  update: <Table extends keyof Rows>(
    table: Table,
    rows: (Partial<Rows[Table]> & { id: number })[],
  ) => Promise<void>
}
