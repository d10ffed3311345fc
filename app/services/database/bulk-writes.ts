// Each statement has one parameter, which holds the rows as JSON.
import { groupBy } from '~/business/core/collections'
import type { BulkWrites } from '~/business/core/ports/bulk-writes'
import type { Prisma } from '~/generated/sqlite/client'
import type { Provider } from './connection'

const SELECT_GIVEN = {
  sqlite: (_: string, columns: string[]) =>
    `SELECT ${columns.map((name) => `value ->> '${name}' AS "${name}"`).join()} FROM json_each(?)`,
  postgresql: (table: string, columns: string[]) =>
    `SELECT ${quoteAll(columns)} FROM json_populate_recordset(NULL::"${table}", $1::text::json)`,
}

export function createBulkWrites(
  provider: Provider,
  db: Pick<Prisma.TransactionClient, '$queryRawUnsafe' | '$executeRawUnsafe'>,
): BulkWrites {
  const selectGiven = SELECT_GIVEN[provider]

  // On SQLite, a transaction has the whole database to itself.
  async function lock(table: string, ids: number[]): Promise<void> {
    if (provider === 'sqlite' || ids.length === 0) return
    await db.$queryRawUnsafe(
      `SELECT "id" FROM "${table}" WHERE "id" IN (${selectGiven(table, ['id'])}) ORDER BY "id" FOR NO KEY UPDATE`,
      toJson(ids.map((id) => ({ id }))),
    )
  }

  return {
    lock,

    async insert(table, given) {
      const rows = stamp(table, given)
      if (!rows[0]) return []
      const columns = Object.keys(rows[0])
      const inserted = await db.$queryRawUnsafe<{ id: number | bigint }[]>(
        `INSERT INTO "${table}" (${quoteAll(columns)}) ${selectGiven(table, columns)} RETURNING "id"`,
        toJson(rows),
      )
      // Ids are handed out in the rows' order, but need not be returned in it.
      return inserted.map(({ id }) => Number(id)).sort((a, b) => a - b)
    },

    async update(table, rows) {
      await lock(
        table,
        rows.map(({ id }) => id),
      )
      for (const alike of groupBy(stamp(table, rows), (row) => Object.keys(row).join()).values()) {
        const columns = Object.keys(alike[0])
        const changes = columns
          .filter((name) => name !== 'id')
          .map((name) => `"${name}" = given."${name}"`)
        await db.$executeRawUnsafe(
          `UPDATE "${table}" SET ${changes.join()} FROM (${selectGiven(table, columns)}) AS given WHERE "${table}"."id" = given."id"`,
          toJson(alike),
        )
      }
    },
  }
}

/** What Prisma does for `@updatedAt`. */
function stamp(table: string, rows: object[]): object[] {
  if (table !== 'Product' && table !== 'Variant') return rows
  const updatedAt = new Date()
  return rows.map((row) => ({ ...row, updatedAt }))
}

function quoteAll(columns: string[]): string {
  return columns.map((column) => `"${column}"`).join()
}

/** SQLite compares times as text, so they must be spelled as Prisma spells them. */
export function toStoredTime(time: Date): string {
  return time.toISOString().replace('Z', '+00:00')
}

function toJson(rows: object[]): string {
  const toStored = ([column, value]: [string, unknown]): [string, unknown] => [
    column,
    value instanceof Date ? toStoredTime(value) : value,
  ]
  return JSON.stringify(rows.map((row) => Object.fromEntries(Object.entries(row).map(toStored))))
}
