import { seedDemoOwner } from '../../../prisma/demo/owner'
import { seedDemo } from '../../../prisma/demo/seed'
import { loadConfig } from '../config'
import type { FrontEnd } from '../http/front-end'
import { openShop } from '../open-shop'
import { startServer } from '../start-server'

export async function runDemo(frontEnd: FrontEnd): Promise<void> {
  const shop = await openShop(loadConfig('demo'))
  await seedDemo(shop.database)
  const owner = await seedDemoOwner(shop.database)
  const url = await startServer(shop, frontEnd)
  console.log(
    [
      `The demo shop is at ${url}`,
      `Sign in as its owner at ${url}/admin`,
      `  Email:    ${owner.email}`,
      `  Password: ${owner.password}`,
    ].join('\n'),
  )
}
