import type * as z from 'zod'
import { MAX_VARIANTS_PER_PRODUCT } from '~/business/catalog/limits'
import { nameVariant } from '~/business/catalog/product'
import type { WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { lookupId } from '~/business/core/fields'
import { countPages } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { claimVersion, version } from '~/business/core/versions'
import {
  assign,
  fail,
  guard,
  InputError,
  match,
  pipe,
  tap,
  transaction,
} from '~/compose/with-context'
import { offerForm, optionValueFields } from './product-fields'
import { settleProduct } from './settle-products'
import { getStoredProduct, storeNewVariant, type WithProduct } from './stored-product'
import { assignImage, removeSale, scheduleSale } from './update-many-variants'
import { updateOptions } from './update-options'
import { updateVariants } from './update-variants'
import {
  countVariantsPerPage,
  explainTwin,
  findTwins,
  listOptions,
  toOptionPath,
} from './variant-rules'

function newVariantForm(shop: ShopFormat) {
  return offerForm(shop).extend({ id: lookupId, version, options: optionValueFields })
}

type Form = z.output<ReturnType<typeof newVariantForm>> & WithProduct
type NewVariant = Form & { optionValues: string[] }

const hasOptions = ({ product }: Form): boolean => product.optionNames.length > 0
const hasRoom = ({ product }: Form): boolean => product.variants.length < MAX_VARIANTS_PER_PRODUCT

function readOptionValues({ product, options }: Form): string[] {
  return listOptions(product).map(({ key }) => options[key] ?? '')
}

function checkVariantIsNew(variant: NewVariant) {
  const { product, optionValues } = variant
  const path = toOptionPath(product)
  if (!optionValues.some(Boolean)) return fail(new InputError('Enter a value.', path))
  const isTwin = findTwins([...product.variants, variant])
  return isTwin(variant) ? fail(new InputError(explainTwin(variant), path)) : null
}

async function insertVariant(variant: NewVariant, context: WriteContext): Promise<void> {
  const { id, version, options, product, ...fields } = variant
  const position = (product.variants.at(-1)?.position ?? 0) + 1
  await storeNewVariant({ ...fields, productId: id, position }, context)
}

function confirmAdded({ id, product, optionValues }: NewVariant) {
  const page = countPages(product.variants.length + 1, countVariantsPerPage(product))
  return { id, page, name: nameVariant({ optionValues }) }
}

const addVariant = withShopSchema(newVariantForm)(
  transaction(
    pipe(
      tap(claimVersion('product')),
      assign({ product: getStoredProduct }),
      guard(
        hasOptions,
        () => new WrongState('Add an option, such as size, to tell variants apart.'),
      ),
      guard(
        hasRoom,
        () => new WrongState(`A product has at most ${MAX_VARIANTS_PER_PRODUCT} variants.`),
      ),
      assign({ optionValues: readOptionValues }),
      tap(checkVariantIsNew),
      tap(insertVariant),
      tap(settleProduct),
      confirmAdded,
    ),
  ),
)

export const changeVariants = pipe(
  requireStaff,
  match('intent', {
    updateVariants,
    addVariant,
    updateOptions,
    scheduleSale,
    removeSale,
    assignImage,
  }),
)
