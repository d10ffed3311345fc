import type { Reader, Writer } from '~/business/core/database'
import type { Prisma } from '~/generated/sqlite/client'

export type Provider = 'sqlite' | 'postgresql'

export interface Connection {
  provider: Provider
  /** On connections of its own that cannot write, so it only ever sees committed rows. */
  reader: Reader
  /** The only way to write. Commits durably when `work` returns, rolls back when it throws. */
  transact: <T>(work: (db: Writer & RawSql) => Promise<T>) => Promise<T>
  /** Plain SQL on the reader, for what Prisma cannot say. Parameters are `$1`, `$2` and so on. */
  select: <Row>(sql: string, values?: (string | number)[]) => Promise<Row[]>
  /** Throws if the database is known to refuse writes, without trying one. */
  checkWritable?: () => Promise<void>
  close: () => Promise<void>
}

export interface Database extends Connection {
  /** Throws unless the database can be read and written. A `DatabaseRefusal` says what to do. */
  checkHealth: () => Promise<void>
}

type RawSql = Pick<Prisma.TransactionClient, '$queryRawUnsafe' | '$executeRawUnsafe'>

export interface DatabaseOptions {
  /** A PostgreSQL URL. Without one, the shop is a SQLite file in `dataDir`. */
  url?: string
  dataDir: string
  /** Called for each statement, other than those that begin and end a transaction. */
  onQuery: () => void
}
