import Sqlite from 'better-sqlite3'
import { openForWriting, withWriteLock } from '../database/sqlite'
import { copyIntoEmpty, getBatchSize, type Row, type Source, type Target } from './copy'
import { listTables, quoteAll } from './tables'

/** SQLite reads one snapshot for this, and holds up no writer. */
export function snapshotSqlite(shopFile: string, file: string): void {
  const connection = new Sqlite(shopFile, { readonly: true })
  try {
    connection.prepare('VACUUM INTO ?').run(file)
  } finally {
    connection.close()
  }
}

export async function loadIntoSqlite(file: string, source: Source): Promise<void> {
  const connection = await openForWriting(file)
  try {
    await withWriteLock(connection, () => copyIntoEmpty(listTables(), source, toTarget(connection)))
  } finally {
    connection.close()
  }
}

export function toSource(connection: Sqlite.Database): Source {
  return {
    *readBatches(table) {
      const select = `SELECT ${quoteAll(table.columns)} FROM "${table.name}"`
      let batch: Row[] = []
      for (const row of connection.prepare<[], Row>(select).raw().safeIntegers().iterate()) {
        if (batch.push(row) < getBatchSize(table)) continue
        yield batch
        batch = []
      }
      if (batch.length > 0) yield batch
    },
    readCounter: ({ name }) =>
      connection
        .prepare<[string], number>('SELECT seq FROM sqlite_sequence WHERE name = ?')
        .pluck()
        .get(name) ?? 0,
  }
}

function toTarget(connection: Sqlite.Database): Target {
  return {
    hasRows: ({ name }) => connection.prepare(`SELECT 1 FROM "${name}"`).get() !== undefined,
    execute: (sql) => connection.exec(sql),
    insert({ name, columns }, rows) {
      const insert = connection.prepare(
        `INSERT INTO "${name}" (${quoteAll(columns)}) VALUES (${columns.map(() => '?').join()})`,
      )
      for (const row of rows) insert.run(row)
    },
    setCounter({ name }, lastId) {
      connection.prepare('DELETE FROM sqlite_sequence WHERE name = ?').run(name)
      connection.prepare('INSERT INTO sqlite_sequence VALUES (?, ?)').run(name, BigInt(lastId))
    },
  }
}
