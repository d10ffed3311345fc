// Prisma's adapter has a single connection, on which a plain query would run inside whichever
// transaction another request has open. So reads and writes get a connection each.
import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { PrismaClient } from '~/generated/sqlite/client'
import type { Connection, DatabaseOptions } from './connection'
import { applyMigrations } from './migrations'
import { adaptConnection, cacheStatements } from './sqlite-adapter'
import { shareCommits } from './sqlite-commits'
import { lendClient } from './sqlite-loan'
import { TRANSACTION_LIMITS } from './transaction-limits'

export const SQLITE_FILE = 'shop.sqlite'

export async function openSqlite({ dataDir, onQuery }: DatabaseOptions): Promise<Connection> {
  const file = join(dataDir, SQLITE_FILE)
  const writing = await openInFolder(file)
  // For the savepoints' journal, which would spill into a file. A commit does not depend on it.
  writing.pragma('temp_store = MEMORY')
  const reading = new Sqlite(file, { readonly: true })
  const prepare = cacheStatements(reading)
  const writer = new PrismaClient({
    adapter: adaptConnection(writing, onQuery),
    transactionOptions: TRANSACTION_LIMITS,
  })
  const reader = new PrismaClient({ adapter: adaptConnection(reading, onQuery) })
  const committer = shareCommits(writing, () => takeWriteLock(writing))

  return {
    provider: 'sqlite',
    reader,
    transact: (work) => committer.transact(() => lendClient(writer, work)),
    async select<Row>(sql: string, values: (string | number)[] = []) {
      onQuery()
      const numbered = Object.fromEntries(values.map((value, index) => [index + 1, value]))
      return prepare(sql).all(numbered) as Row[]
    },
    async close() {
      await committer.waitUntilIdle()
      await Promise.all([reader.$disconnect(), writer.$disconnect()])
      reading.close()
      writing.close()
    },
  }
}

async function openInFolder(file: string): Promise<Sqlite.Database> {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    return await openForWriting(file)
  } catch (cause) {
    if (!(cause instanceof Error && 'code' in cause)) throw cause
    throw new Error(
      `Cannot open the database ${file} (${cause.message}). Check that DATA_DIR is a folder that this user may write to, on a disk with room.`,
      { cause },
    )
  }
}

/** Also applies the pending migrations. */
export async function openForWriting(file: string): Promise<Sqlite.Database> {
  // No busy time-out: SQLite would wait for another process by blocking the event loop.
  const connection = new Sqlite(file, { timeout: 0 })
  try {
    await retryWhileBusy(() =>
      connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL'),
    )
    // A migration may rebuild a table, which must not cascade into the tables that point at it.
    connection.pragma('foreign_keys = OFF')
    await withWriteLock(connection, () =>
      applyMigrations('sqlite', {
        execute: (script) => connection.exec(script),
        select: (sql) => connection.prepare<[], { name: string }>(sql).all(),
      }),
    )
    connection.pragma('foreign_keys = ON')
    return connection
  } catch (error) {
    connection.close()
    throw error
  }
}

/** Before the first read, since the command line may be writing to the same file. */
function takeWriteLock(connection: Sqlite.Database): Promise<void> {
  return retryWhileBusy(() => connection.exec('BEGIN IMMEDIATE'))
}

export async function withWriteLock<T>(
  connection: Sqlite.Database,
  work: () => Promise<T>,
): Promise<T> {
  await takeWriteLock(connection)
  try {
    const result = await work()
    connection.exec('COMMIT')
    return result
  } finally {
    if (connection.inTransaction) connection.exec('ROLLBACK')
  }
}

async function retryWhileBusy(attempt: () => unknown): Promise<void> {
  const deadline = Date.now() + TRANSACTION_LIMITS.maxWait
  for (;;) {
    try {
      attempt()
      return
    } catch (error) {
      const busy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')
      if (!busy || Date.now() > deadline) throw error
      await sleep(2)
    }
  }
}
