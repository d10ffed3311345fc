// One change to many variants, which would be tedious row by row.
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { lookupId, requiredText } from '~/business/core/fields'
import { scale, WHOLE } from '~/business/core/money/arithmetic'
import { percentage } from '~/business/core/money/fields'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { claimVersion, version } from '~/business/core/versions'
import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { refuseDates, saleEdge, type Sale } from './sale-fields'
import { settleProduct } from './settle-products'
import { getStoredProduct, inLockOrder, type WithProduct } from './stored-product'
import { findImageByKey } from './variant-details'
import { listValueGroups } from './variant-rules'

const edit = z.object({ id: lookupId, version })

function saleForm(shop: ShopFormat) {
  return edit.extend({
    percentOff: percentage.refine((rate) => rate > 0, 'Enter more than 0.'),
    saleStarts: saleEdge('start', shop).default(null),
    saleEnds: saleEdge('end', shop).default(null),
  })
}

const imageForm = edit.extend({
  group: requiredText(100, 'Choose the variants.'),
  image: requiredText(100, 'Choose a picture.'),
})

type Change = Pick<Variant, 'id'> & Partial<Sale & Pick<Variant, 'imageSrc'>>

function planSale(form: z.output<ReturnType<typeof saleForm>> & WithProduct, { now }: Context) {
  const dates = { saleStartsAt: form.saleStarts, saleEndsAt: form.saleEnds }
  const refusal = refuseDates(dates, now())
  if (refusal) return fail(refusal)
  return form.product.variants.map(({ id, price }): Change => {
    return { id, salePrice: price - scale(price, form.percentOff, WHOLE), ...dates }
  })
}

function planNoSale({ product }: WithProduct): Change[] {
  const none: Sale = { salePrice: null, saleStartsAt: null, saleEndsAt: null }
  return product.variants.map(({ id }) => ({ id, ...none }))
}

function planImage({ product, group, image }: z.output<typeof imageForm> & WithProduct) {
  const variants = listValueGroups(product).find(({ key }) => key === group)?.variants
  if (!variants) return fail(new InputError('No variant has that value any more.', ['group']))
  const imageSrc = findImageByKey(product.images, image)?.src
  if (!imageSrc) return fail(new InputError('That picture has been removed.', ['image']))
  return variants.map(({ id }): Change => ({ id, imageSrc }))
}

async function writeChanges({ changes }: { changes: Change[] }, { db }: WriteContext) {
  for (const { id, ...data } of inLockOrder(changes)) {
    await db.variant.updateMany({ where: { id }, data })
  }
}

const countChanges = ({ id, changes }: { id: number; changes: Change[] }) => ({
  id,
  changed: changes.length,
})

const claimProduct = pipe(tap(claimVersion('product')), getStoredProduct)
const saveChanges = pipe(tap(writeChanges), tap(settleProduct), countChanges)

export const scheduleSale = withShopSchema(saleForm)(
  transaction(pipe(assign({ product: claimProduct }), assign({ changes: planSale }), saveChanges)),
)

export const removeSale = withSchema(edit)(
  transaction(
    pipe(assign({ product: claimProduct }), assign({ changes: planNoSale }), saveChanges),
  ),
)

/** Gives one picture to every variant with an option's value, such as all the red ones. */
export const assignImage = withSchema(imageForm)(
  transaction(pipe(assign({ product: claimProduct }), assign({ changes: planImage }), saveChanges)),
)
