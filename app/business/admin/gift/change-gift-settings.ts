import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { blankOr, id } from '~/business/core/fields'
import { amount } from '~/business/core/money/fields'
import { requireStaff } from '~/business/core/permissions'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { claimSettings, version } from '~/business/core/versions'
import { fail, InputError, match, pipe, tap, transaction } from '~/compose/with-context'

function giftForm(shop: ShopFormat) {
  // Without a variant, the promotion is off.
  return z.object({ version, giftVariantId: blankOr(id()), giftThreshold: amount(shop) })
}

type Form = z.output<ReturnType<typeof giftForm>>

async function checkVariantExists({ giftVariantId: id }: Form, { db }: Context) {
  if (id === null || (await db.variant.count({ where: { id } }))) return null
  return fail(new InputError('That product has been deleted. Choose another.', ['giftVariantId']))
}

async function storeGift(
  { giftVariantId, giftThreshold }: Form,
  { db }: WriteContext,
): Promise<{ isOn: boolean }> {
  await db.shop.updateMany({ data: { giftVariantId, giftThreshold } })
  return { isOn: giftVariantId !== null }
}

const updateGift = withShopSchema(giftForm)(
  transaction(pipe(tap(claimSettings), tap(checkVariantExists), storeGift)),
)

export const changeGiftSettings = pipe(requireStaff, match('intent', { update: updateGift }))
