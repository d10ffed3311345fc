import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { startBackgroundWork } from './background'
import type { Config } from './config'
import { createApp } from './http/create-app'
import type { FrontEnd } from './http/front-end'
import { toLocalUrl, type Shop } from './open-shop'

/** Serves the shop until the process is told to stop. Returns the address that it listens on. */
export async function startServer(shop: Shop, frontEnd: FrontEnd): Promise<string> {
  const server = createServer(await createApp(shop, frontEnd))
  const url = await listen(server, shop.config)
  shop.services.publicUrl = shop.config.PUBLIC_URL ?? url
  const stopBackgroundWork = startBackgroundWork(shop)

  async function stop(): Promise<void> {
    await Promise.all([new Promise((resolve) => server.close(resolve)), stopBackgroundWork()])
    await shop.close()
    process.exit(0)
  }
  process.once('SIGTERM', stop).once('SIGINT', stop)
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
