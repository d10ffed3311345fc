// Products are searched in memory, and orders and customers in the database. Their words are folded
// and split on both writing and searching, so the two databases only have to match prefixes.
import type { Search } from '~/business/core/ports/search'
import type { Database, Provider } from './database'
import { followCatalog } from './product-index'

type Value = string | number

const RECENT_PAGES = 10

export function createSearch(database: Database): Search {
  const { provider, select } = database
  return {
    ...followCatalog(database),

    async findOrders({ words, ids, take, status, hasAlert }) {
      if (words.length === 0) return []
      async function find(id: string, recentOnly = false): Promise<number[]> {
        const { from, values, bind } = matchWords(provider, 'Order', words, status)
        // SQLite is sent numbers as reals, which its full-text index does not take as bounds.
        const [first, last] = [ids.gte, ids.lte].map((bound) => `CAST(${bind(bound)} AS INTEGER)`)
        const recent = `AND ${id} > (SELECT LEAST(max("id"), ${last}) FROM "Order") - ${take * RECENT_PAGES}`
        const rows = await select<{ id: number }>(
          `SELECT r."id" ${from} AND ${id} BETWEEN ${first} AND ${last} ${recentOnly ? recent : ''}
           ${hasAlert ? 'AND r."alert" IS NOT NULL' : ''} ORDER BY ${id} DESC LIMIT ${bind(take)}`,
          values,
        )
        return rows.map((row) => row.id)
      }
      if (provider === 'sqlite') return find('s.rowid')
      // PostgreSQL cannot tell a rare prefix from a common one, and would walk every order for it.
      // A common one fills the page from the newest orders; `+ 0` sends the rest to the word index.
      const recent = await find('r."id"', true)
      return recent.length === take ? recent : find('r."id" + 0')
    },

    async findCustomers({ words, take }) {
      if (words.length === 0) return []
      const { from, values, bind } = matchWords(provider, 'Customer', words)
      // As above, `+ 0` keeps PostgreSQL on the word index.
      const order = provider === 'sqlite' ? '' : 'ORDER BY r."id" + 0'
      const sql = `SELECT r."id" ${from} ${order} LIMIT ${bind(take)}`
      return (await select<{ id: number }>(sql, values)).map((row) => row.id)
    },
  }
}

/** The FROM and WHERE clauses that find the rows, as `r`. Every value travels as a parameter. */
function matchWords(
  provider: Provider,
  table: 'Order' | 'Customer',
  words: string[],
  status?: string,
): { from: string; values: Value[]; bind: (value: Value) => string } {
  const values: Value[] = []
  const bind = (value: Value): string => `$${values.push(value)}`
  const match =
    provider === 'sqlite'
      ? `FROM "${table}Search" s CROSS JOIN "${table}" r ON r."id" = s.rowid
         WHERE "${table}Search" MATCH ${bind(words.map((word) => `"${word}"*`).join(' '))}`
      : `FROM "${table}" r WHERE array_to_tsvector(string_to_array(r."searchText", ' '))
         @@ ${bind(words.map((word) => `'${word}':*`).join(' & '))}::tsquery`
  return { from: status ? `${match} AND r."status" = ${bind(status)}` : match, values, bind }
}
