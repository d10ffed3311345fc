import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'

const serverUrl = process.env.TEST_DATABASE_URL

export const onPostgres = Boolean(serverUrl)

async function administer(sql) {
  const client = new pg.Client(serverUrl)
  await client.connect()
  await client.query(sql).finally(() => client.end())
}

/** An empty database of the kind under test. `env` holds the settings that point a shop at it. */
export async function createDatabase({ postgres = onPostgres } = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'molecule-shop-'))
  const env = { DATA_DIR: dataDir, DATABASE_URL: '' }
  const name = `shop_${randomBytes(8).toString('hex')}`
  if (postgres) {
    await administer(`CREATE DATABASE ${name}`)
    env.DATABASE_URL = Object.assign(new URL(serverUrl), { pathname: name }).href
  }
  async function remove() {
    if (postgres) await administer(`DROP DATABASE ${name} WITH (FORCE)`)
    rmSync(dataDir, { recursive: true, force: true })
  }
  return { env, remove }
}
