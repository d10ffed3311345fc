// Plain SQL on a test's database, past the shop's own code.
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import pg from 'pg'

async function connect(env, onPostgres, onSqlite) {
  if (env.DATABASE_URL) {
    const client = new pg.Client(env.DATABASE_URL)
    await client.connect()
    return onPostgres(client).finally(() => client.end())
  }
  const connection = new Sqlite(join(env.DATA_DIR, 'shop.sqlite'))
  try {
    return onSqlite(connection)
  } finally {
    connection.close()
  }
}

/** Takes a running server, or anything else with an `env`. */
export const runSql = ({ env }, script) =>
  connect(
    env,
    (client) => client.query(script),
    (connection) => connection.exec(script),
  )

export const select = (env, sql) =>
  connect(
    env,
    async (client) => (await client.query(sql)).rows,
    (connection) => connection.prepare(sql).all(),
  )
