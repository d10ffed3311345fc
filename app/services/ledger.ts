// Each sum reads one stretch of an index that holds all it needs: see the schema's Invoice and Order.
import type { Counted, Ledger, ProductSums, SalesSums } from '~/business/core/ports/ledger'
import type { Connection } from './database'
import { toStoredTime } from './database/bulk-writes'

const REFUNDED_LINES = {
  sqlite: `json_each(r."lines") AS part`,
  postgresql: `jsonb_array_elements(r."lines") AS part(value)`,
}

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

/** The parameters are the start of the span before, then the start and the end of the span. */
function selectProducts(provider: Connection['provider'], counted: Counted): string {
  const within = `i."issuedAt" >= $1 AND i."issuedAt" < $3 ${ifCounted(counted, 'i')}`
  const read = (field: string): string => `CAST(part.value ->> '${field}' AS BIGINT)`
  const sign = `CASE i."kind" WHEN 'reversal' THEN 1 ELSE -1 END`
  const refundedTax = `ROUND(1.0 * l."tax" * ${read('amount')} / NULLIF(l."total", 0))`
  return `
    WITH moves AS (
      SELECT l."id", l."variantId", i."issuedAt" >= $2 AS "isNow",
        l."quantity" AS "units", l."total" - l."tax" AS "sales"
      FROM "Invoice" i JOIN "OrderLine" l ON l."orderId" = i."orderId"
      WHERE ${within} AND i."kind" = 'invoice' AND NOT l."gift"
      UNION ALL
      SELECT l."id", l."variantId", i."issuedAt" >= $2, ${sign} * ${read('quantity')},
        ${sign} * (${read('amount')} - CAST(COALESCE(${refundedTax}, 0) AS BIGINT))
      FROM "Invoice" i JOIN "Refund" r ON r."id" = i."refundId"
        CROSS JOIN ${REFUNDED_LINES[provider]} JOIN "OrderLine" l ON l."id" = ${read('lineId')}
      WHERE ${within} AND i."kind" <> 'invoice' AND NOT l."gift"
    ), variants AS (
      SELECT "variantId", MAX("id") AS "lineId",
        SUM(CASE WHEN "isNow" THEN "units" ELSE 0 END) AS "units",
        SUM(CASE WHEN "isNow" THEN "sales" ELSE 0 END) AS "sales",
        SUM(CASE WHEN "isNow" THEN 0 ELSE "units" END) AS "unitsBefore",
        SUM(CASE WHEN "isNow" THEN 0 ELSE "sales" END) AS "salesBefore"
      FROM moves GROUP BY "variantId"
    )
    SELECT COALESCE(p."slug", l."slug") AS "slug", MAX(p."id") AS "productId",
      COALESCE(MAX(p."name"), MAX(l."name")) AS "name",
      ${FIGURES.map((name) => `SUM(s."${name}") AS "${name}"`).join()}
    FROM variants s JOIN "OrderLine" l ON l."id" = s."lineId"
      LEFT JOIN "Variant" v ON v."id" = s."variantId"
      LEFT JOIN "Product" p ON p."id" = v."productId"
    GROUP BY 1`
}

const FIGURES = ['units', 'sales', 'unitsBefore', 'salesBefore'] as const

export function createLedger({ provider, select }: Connection): Ledger {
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

    async rankProducts({ span, before, by, take }, counted) {
      const rows = await select<ProductSums & Record<string, unknown>>(
        `SELECT *, COUNT(*) OVER () AS "all count",
          ${FIGURES.map((name) => `SUM("${name}") OVER () AS "all ${name}"`).join()}
        FROM (${selectProducts(provider, counted)}) AS products
        ORDER BY "${by}" DESC, "sales" DESC, "salesBefore" DESC, "slug" LIMIT $4`,
        [...[before.start, span.start, span.end].map(toStoredTime), take],
      )
      const readTotal = (name: string): number => Number(rows[0]?.[`all ${name}`] ?? 0)
      return {
        products: rows.map(({ productId, slug, name, ...row }) => {
          return { productId, slug, name, ...toNumbers(row, [...FIGURES]) }
        }),
        all: {
          count: readTotal('count'),
          units: readTotal('units'),
          sales: readTotal('sales'),
          unitsBefore: readTotal('unitsBefore'),
          salesBefore: readTotal('salesBefore'),
        },
      }
    },
  }
}
