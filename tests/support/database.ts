import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'

const serverUrl = process.env.TEST_DATABASE_URL

export const onPostgres = Boolean(serverUrl)

// Set by scripts/test-postgres.js: a migrated database to copy.
const template = process.env.TEST_DATABASE_TEMPLATE

// `CACHE=off npx vitest run …` runs every shop without its cache, unless a test asks for it.
const { CACHE } = process.env

async function administer(sql) {
  const client = new pg.Client(serverUrl)
  await client.connect()
  return (await client.query(sql).finally(() => client.end())).rows
}

let copying

/** Copying files is the quickest way where the checkpoints that it forces cost nothing. */
async function chooseCopying() {
  const [{ quick }] = await administer(`SELECT current_setting('fsync') = 'off'
    AND current_setting('server_version_num')::int >= 150000 AS quick`)
  return `TEMPLATE ${template} ${quick ? 'STRATEGY file_copy' : ''}`
}

/**
 * An empty database of the kind under test. `env` holds the settings that point a shop at it.
 * It may have its tables already, unless `migrated` is false.
 */
export async function createDatabase({ postgres = onPostgres, migrated = true } = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'molecule-shop-'))
  const env = { DATA_DIR: dataDir, DATABASE_URL: '', ...(CACHE && { CACHE }) }
  const name = `shop_${randomBytes(8).toString('hex')}`
  if (postgres) {
    const from = template && migrated ? await (copying ??= chooseCopying()) : ''
    await administer(`CREATE DATABASE ${name} ${from}`)
    env.DATABASE_URL = Object.assign(new URL(serverUrl), { pathname: name }).href
  }
  async function remove() {
    if (postgres) await administer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)
    rmSync(dataDir, { recursive: true, force: true })
  }
  return { env, remove }
}
