// Each sum reads one stretch of an index that holds all it needs: see the schema's Invoice and Order.
import type { Counted, Ledger, SalesSums, Span } from '~/business/core/ports/ledger'
import type { Connection } from './database'
import { toStoredTime } from './database/bulk-writes'

const DIALECTS = {
  sqlite: {
    toList: 'json_group_array',
    toRow: 'json_array',
    readList: (column: string) => `json_each(${column}) AS part`,
    // Grouping would sort them, which takes longer than adding them up in JavaScript.
    lines: 'moves',
    // A query holds up the whole process while it runs.
    readsInParts: true,
  },
  postgresql: {
    toList: 'json_agg',
    toRow: 'json_build_array',
    readList: (column: string) => `jsonb_array_elements(${column}) AS part(value)`,
    lines: `(SELECT "variantId", MAX("id") AS "id", SUM("units") AS "units", SUM("sales") AS "sales"
      FROM moves GROUP BY "variantId") AS sums`,
    readsInParts: false,
  },
}

type Dialect = (typeof DIALECTS)[Connection['provider']]

/** PostgreSQL sends sums as text. */
function toNumbers<Name extends string>(row: Partial<Record<Name, unknown>>, names: Name[]) {
  const entries = names.map((name) => [name, Number(row[name] ?? 0)])
  return Object.fromEntries(entries) as Record<Name, number>
}

const ifCounted = ({ testMode }: Counted, table: string): string =>
  testMode === false ? `AND NOT ${table}."testMode"` : ''

function selectSales(index: number, counted: Counted): string {
  const within = (time: string): string =>
    `${time} >= $${2 * index + 1} AND ${time} < $${2 * index + 2}`
  return `
    SELECT ${index} AS "position", * FROM (
      SELECT SUM("total") FILTER (WHERE "kind" = 'invoice') AS "invoiced",
        -SUM("total") FILTER (WHERE "kind" <> 'invoice') AS "refunded",
        SUM("net") AS "net", SUM("shipping") AS "shipping", SUM("tax") AS "tax"
      FROM "Invoice" i WHERE ${within('"issuedAt"')} ${ifCounted(counted, 'i')}
    ) AS documents, (
      SELECT COUNT(*) FILTER (WHERE ${STANDS}) AS "orders",
        SUM("total" - "refunded") FILTER (WHERE ${STANDS}) AS "ordersTotal"
      FROM "Order" o WHERE ${within('"paidAt"')} ${ifCounted(counted, 'o')}
    ) AS orders`
}

/** Kept out of the WHERE, where it would draw SQLite to the index of statuses. */
const STANDS = `"status" IN ('paid', 'shipped')`

/** A number in an item of a JSON list. */
const read = (field: string, type = 'INTEGER'): string =>
  `CAST(part.value ->> '${field}' AS ${type})`

/** The lines come as one JSON text, which is read several times faster than as many rows. */
function selectGoods({ toList, toRow, readList, lines }: Dialect, counted: Counted): string {
  const within = `i."issuedAt" >= $1 AND i."issuedAt" < $2 ${ifCounted(counted, 'i')}`
  const sign = `CASE i."kind" WHEN 'reversal' THEN 1 ELSE -1 END`
  const refundedTax = `ROUND(1.0 * l."tax" * ${read('amount', 'BIGINT')} / NULLIF(l."total", 0))`
  return `
    WITH moves AS (
      SELECT l."id", l."variantId", l."quantity" AS "units", l."total" - l."tax" AS "sales"
      FROM "Invoice" i JOIN "OrderLine" l ON l."orderId" = i."orderId"
      WHERE ${within} AND i."kind" = 'invoice' AND NOT l."gift"
      UNION ALL
      SELECT l."id", l."variantId", ${sign} * ${read('quantity')},
        ${sign} * (${read('amount', 'BIGINT')} - CAST(COALESCE(${refundedTax}, 0) AS BIGINT))
      FROM "Invoice" i JOIN "Refund" r ON r."id" = i."refundId"
        CROSS JOIN ${readList('r."lines"')} JOIN "OrderLine" l ON l."id" = ${read('lineId')}
      WHERE ${within} AND i."kind" <> 'invoice' AND NOT l."gift"
    )
    SELECT CAST(${toList}(${toRow}("variantId", "id", "units", "sales")) AS TEXT) AS "lines",
      (SELECT SUM("net" - "shipping") FROM "Invoice" i WHERE ${within}) AS "netSales"
    FROM ${lines}`
}

/** An order line is read only where its variant is gone. */
const selectSoldProducts = ({ readList }: Dialect): string => `
  SELECT ${read('variantId')} AS "variantId", p."id" AS "productId",
    COALESCE(p."slug", ${selectFromLine('slug')}) AS "slug",
    COALESCE(p."name", ${selectFromLine('name')}) AS "name"
  FROM ${readList('$1')} LEFT JOIN "Variant" v ON v."id" = ${read('variantId')}
    LEFT JOIN "Product" p ON p."id" = v."productId"`

const selectFromLine = (column: string): string =>
  `(SELECT "${column}" FROM "OrderLine" WHERE "id" = ${read('lineId')})`

/** `partSize` counts documents. */
export function createLedger({ provider, select, reader }: Connection, partSize = 4000): Ledger {
  const dialect = DIALECTS[provider]

  async function findPartEnd({ start, end }: Span): Promise<Date> {
    if (!dialect.readsInParts) return end
    const next = await reader.invoice.findFirst({
      where: { issuedAt: { gt: start, lt: end } },
      orderBy: { issuedAt: 'asc' },
      select: { issuedAt: true },
      skip: partSize,
    })
    return next?.issuedAt ?? end
  }

  return {
    async sumSales(spans, counted) {
      const rows = await select<Record<keyof SalesSums, unknown>>(
        `${spans.map((_, index) => selectSales(index, counted)).join(' UNION ALL ')} ORDER BY 1`,
        spans.flatMap(({ start, end }) => [start, end].map(toStoredTime)),
      )
      return rows.map((row) =>
        toNumbers(row, ['invoiced', 'refunded', 'net', 'shipping', 'tax', 'orders', 'ordersTotal']),
      )
    },

    async *readGoods(span, counted) {
      for (let { start } = span; start < span.end;) {
        const end = await findPartEnd({ ...span, start })
        const [row] = await select<{ lines: string | null; netSales: unknown }>(
          selectGoods(dialect, counted),
          [start, end].map(toStoredTime),
        )
        yield { lines: JSON.parse(row?.lines ?? '[]'), netSales: Number(row?.netSales ?? 0) }
        start = end
      }
    },

    findSoldProducts: (lines) =>
      select(selectSoldProducts(dialect), [JSON.stringify(lines, ['variantId', 'lineId'])]),
  }
}
