import { seedDemo } from '../../../prisma/demo/seed'
import { loadConfig } from '../config'
import type { FrontEnd } from '../http/front-end'
import { openShop } from '../open-shop'
import { startServer } from '../start-server'

export async function runDemo(frontEnd: FrontEnd): Promise<void> {
  const shop = await openShop(loadConfig('demo'))
  await seedDemo(shop.database)
  const url = await startServer(shop, frontEnd)
  console.log(`The demo shop is at ${url}`)
}
