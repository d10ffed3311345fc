import * as z from 'zod'
import type { Variant } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import { requireStaff } from '~/business/core/permissions'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { version } from '~/business/core/versions'
import { assign, match, pipe, transaction, withSchema } from '~/compose/with-context'
import { adjustStock, setStock } from './change-stock'
import { stock } from './product-fields'
import { lockVariant } from './stored-variant'
import { saveRows, type Rows } from './update-variants'
import { variantRowForm } from './variant-row'
import { toVariantKey } from './variant-rules'

function variantForm(shop: ShopFormat) {
  return variantRowForm(shop)
    .omit({ remove: true })
    .extend({ id: lookupId, version: version.optional(), shownStock: ifSent(stock) })
    .refine((form) => form.stock === undefined || form.shownStock !== undefined, {
      error: 'Send the stock that you last saw as shownStock, or use setStock or adjustStock.',
      path: ['stock'],
    })
}

type Form = z.output<ReturnType<typeof variantForm>> & { variant: Variant }

function toOneRow({ variant, version, shownStock = null, ...row }: Form): Rows {
  const variants = { [toVariantKey(variant)]: { ...row, shownStock, remove: false } }
  return { id: variant.productId, version, variants, toPath: () => [] }
}

function nameChanged({ variant, saved }: Form & { saved: { changed: number } }) {
  return { id: variant.id, productId: variant.productId, changed: saved.changed > 0 }
}

const updateVariant = withShopSchema(variantForm)(
  transaction(
    pipe(
      assign({ variant: lockVariant }),
      assign({ saved: pipe(toOneRow, saveRows) }),
      nameChanged,
    ),
  ),
)

function toRemoval({ variant }: { variant: Variant }): Rows {
  const row = { options: {}, position: null, shownStock: null, shown: '', remove: true }
  return { id: variant.productId, variants: { [toVariantKey(variant)]: row } }
}

const deleteVariant = withSchema(z.object({ id: lookupId }))(
  transaction(pipe(assign({ variant: lockVariant }), toRemoval, saveRows)),
)

/** One variant, by its own id. */
export const changeVariant = pipe(
  requireStaff,
  match('intent', { update: updateVariant, delete: deleteVariant, adjustStock, setStock }),
)
