// Without JavaScript a product's form cannot name the variant, only the value of each option.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { lookupKey } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { toLine } from '~/business/core/text/lines'
import { assign, withSchema } from '~/compose/with-context'

export const chosenValues = z.array(z.string(), say('Choose a value for each option.'))

type Choice = { slug: string; options?: string[]; variantId?: unknown }

/** The options decide, where they were sent. Null where no variant has these values. */
export async function findVariantId({ slug, options, variantId }: Choice, { db }: Context) {
  const variants = await db.variant.findMany({
    where: { product: { slug, status: 'active' } },
    select: { id: true, optionValues: true },
  })
  const toKey = (values: string[]): string => values.map(toLine).join('\n')
  const chosen = variants.find(({ id, optionValues }) =>
    options ? toKey(optionValues) === toKey(options) : String(id) === variantId,
  )
  return chosen?.id ?? null
}

export const findChosenVariant = withSchema(
  z.object({
    slug: lookupKey,
    options: chosenValues.optional(),
    variantId: z.string().optional(),
    coupon: lookupKey.optional(),
  }),
)(assign({ variantId: findVariantId }))
