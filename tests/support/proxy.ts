// A TCP proxy on loopback, in front of a test's own PostgreSQL database, that can be cut.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'

export async function startProxy(databaseUrl) {
  const target = new URL(databaseUrl)
  const sockets = new Set()
  let trap = null

  const server = createServer((client) => {
    const upstream = connect(Number(target.port || 5432), target.hostname)
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.setNoDelay())
      from.on('error', () => undefined).on('close', () => (sockets.delete(from), to.destroy()))
    }
    upstream.pipe(client)
    let seen = 0
    client.on('data', (bytes) => {
      upstream.write(bytes)
      if (!trap || !bytes.includes(trap[seen]) || ++seen < trap.length) return
      // The server gets this last message, but its answer is lost.
      trap = null
      upstream.unpipe(client)
      upstream.once('data', () => client.destroy()).resume()
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()

  return {
    url: Object.assign(new URL(target), { host: `127.0.0.1:${port}` }).href,
    /** Breaks the next connection that sends these texts, in this order. */
    breakAfter: (...texts) => void (trap = texts),
    cut() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
    mend: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  }
}
