import { Socket } from 'node:net'
import pg from 'pg'

const CONNECT_WITHIN = 10_000

/**
 * `settings` is SQL for each new connection. One that is silent for `patience` milliseconds is
 * closed: after a break in the network, its answer would otherwise be awaited for many minutes.
 */
export function createPool(connectionString: string, settings: string, patience: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max: 10,
    connectionTimeoutMillis: CONNECT_WITHIN,
    async onConnect(client) {
      const { stream } = (client as pg.Client).connection
      const giveUp = () => stream.destroy(new Error('Connection terminated: no answer in time'))
      if (stream instanceof Socket) stream.setTimeout(patience, giveUp)
      await client.on('error', ignore).query(settings)
    },
  })
  return pool.on('error', ignore)
}

/** A connection of its own, for work that may take long. It is closed when `work` ends. */
export async function withClient<T>(
  connectionString: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: CONNECT_WITHIN })
  try {
    await client.on('error', ignore).connect()
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException
    // Named by its parts, since the whole address holds the password.
    throw new Error(
      `Cannot open the database ${client.database} at ${client.host}:${client.port} (${message || code}). Check DATABASE_URL.`,
      { cause },
    )
  }
  try {
    return await work(client)
  } finally {
    await client.end()
  }
}

/** A broken connection fails its query and is dropped. Unheard, its event would end the process. */
function ignore(): void {}
