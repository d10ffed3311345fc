import { expect, test } from 'vitest'
import * as z from 'zod'
import { withSchema } from '~/compose/with-context'
import { withShopSchema } from './shop-schema'

test('a schema that is also used elsewhere is left as it was', async () => {
  const shared = z.object({ name: z.string() })
  const forShop = withShopSchema(() => shared)((form) => form)
  const plain = withSchema(shared)((form) => form)
  const accepted = { success: true, data: { name: 'Lamp' } }
  expect(await forShop({ name: 'Lamp' }, { shop: {}, actor: {} })).toMatchObject(accepted)
  expect(await plain({ name: 'Lamp' })).toMatchObject(accepted)
})
