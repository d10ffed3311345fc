import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { SECOND } from '~/business/core/time'
import { startBackgroundWork } from './background'
import type { Config } from './config'
import { createApp } from './http/create-app'
import type { FrontEnd } from './http/front-end'
import { logConsole } from './log'
import { toLocalUrl, type Shop } from './open-shop'

/** Longer than proxies keep an idle connection, so that they never reuse one as it closes. */
const KEEP_ALIVE = 125 * SECOND

/** Serves the shop until the process is told to stop. Returns the address that it listens on. */
export async function startServer(shop: Shop, frontEnd: FrontEnd): Promise<string> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE }, await createApp(shop, frontEnd))
  const drain = prepareToDrain(server)
  const url = await listen(server, shop.config)
  shop.services.publicUrl = shop.config.PUBLIC_URL ?? url
  const stopBackgroundWork = startBackgroundWork(shop)

  logStrayErrors(shop)
  // During development, Vite and React talk to the developer there.
  if (!frontEnd.hotReload) logConsole(shop.log)
  stopOnSignal(shop, async () => {
    await Promise.all([drain(), stopBackgroundWork()])
    await shop.close()
  })
  return url
}

async function listen(server: Server, { HOST, PORT }: Config): Promise<string> {
  try {
    await once(server.listen(PORT, HOST), 'listening')
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new Error(`Cannot listen on ${HOST}:${PORT} (${reason}). Set PORT or HOST to another.`, {
      cause,
    })
  }
  return toLocalUrl(HOST, (server.address() as AddressInfo).port)
}

/** The function returned takes no more connections, and closes each once it has been answered. */
function prepareToDrain(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))))

  return async () => {
    server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'))
    const sweep = setInterval(() => {
      server.closeIdleConnections()
      // Browsers connect ahead of need, and Node does not count those connections as idle.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
    }, 50)
    await once(server.close(), 'close')
    clearInterval(sweep)
  }
}

function stopOnSignal({ log, config }: Shop, stop: () => Promise<void>): void {
  let isStopping = false
  function onSignal(signal: string): void {
    // Under npm, one Ctrl-C arrives twice.
    if (isStopping) return
    isStopping = true
    log.info({ signal }, 'Stopping')
    setTimeout(() => {
      log.warn('Stopped at the deadline. Transactions that had not committed are rolled back.')
      process.exit(0)
    }, config.SHUTDOWN_SECONDS * SECOND)
    void stop().then(() => process.exit(0))
  }
  process.on('SIGTERM', onSignal).on('SIGINT', onSignal)
}

/** Node's own report would print the error whole, with any values in it. */
function logStrayErrors({ log }: Shop): void {
  process.on('unhandledRejection', (err) => log.error({ err }, 'Unhandled rejection'))
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'Uncaught exception')
    process.exit(1)
  })
}
