import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import pg from 'pg'

/** Changes a running server's database behind its back. The SQL must suit both databases. */
export async function runSql({ env }, sql) {
  if (env.DATABASE_URL) {
    const client = new pg.Client(env.DATABASE_URL)
    await client.connect()
    await client.query(sql).finally(() => client.end())
  } else {
    new Sqlite(join(env.DATA_DIR, 'shop.sqlite')).exec(sql).close()
  }
}
