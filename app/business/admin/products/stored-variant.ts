import type { Context, WriteContext } from '~/business/core/context'
import { refuseMissing } from '~/business/core/versions'
import { fail } from '~/compose/with-context'

export async function getStoredVariant({ id }: { id: number }, { db }: Context) {
  return (await db.variant.findUnique({ where: { id } })) ?? fail(refuseMissing('variant'))
}

/** Its product first, as every other edit locks them. */
export async function lockVariant({ id }: { id: number }, context: WriteContext) {
  const found = await context.db.variant.findUnique({ where: { id }, select: { productId: true } })
  await context.bulk.lock('Product', found ? [found.productId] : [])
  await context.bulk.lock('Variant', [id])
  return getStoredVariant({ id }, context)
}
