import { loadConfig } from '../config'
import type { FrontEnd } from '../http/front-end'
import { openShop } from '../open-shop'
import { startServer } from '../start-server'

export async function runServe(frontEnd: FrontEnd): Promise<void> {
  const shop = await openShop(loadConfig('shop'))
  const url = await startServer(shop, frontEnd)
  console.log(`The shop is at ${url}`)
}
