import type { StandardSchemaV1 } from '@standard-schema/spec'
import type * as z from 'zod'
import { withSchema } from '~/compose/with-context'
import type { Context } from './context'
import type { Settings } from './settings/read-settings'

/** The settings that decide what a typed value means. */
export type ShopFormat = Pick<Settings, 'currency' | 'currencyDigits' | 'timeZone'> & {
  /** A program counts in minor units, and a person does not. */
  isSentByProgram?: boolean
}

export function getShopFormat({ shop, actor }: Context): ShopFormat {
  return { ...shop, isSentByProgram: actor.role === 'key' }
}

const EXAMPLE_SHOP: ShopFormat = { currency: 'USD', currencyDigits: 2, timeZone: 'UTC' }

/**
 * `withSchema` for a form with amounts or dates, whose schema is built for the shop that asks:
 * `withShopSchema((shop) => z.object({ price: amount(shop) }))(step)`.
 * The inspector is shown the schema of an example shop.
 */
export function withShopSchema<Schema extends z.ZodType>(build: (shop: ShopFormat) => Schema) {
  // A copy, since `build` may give a schema that is also used elsewhere.
  const schema = build(EXAMPLE_SHOP).clone()
  const validate: StandardSchemaV1.Props['validate'] = (input, options) => {
    const shop = getShopFormat(options?.libraryOptions?.context as Context)
    return build(shop)['~standard'].validate(input)
  }
  Object.assign(schema['~standard'], { validate })
  return withSchema(schema)
}
