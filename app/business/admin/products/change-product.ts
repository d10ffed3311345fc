import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import {
  listChosenIds,
  toCategorised,
  type Categorised,
} from '~/business/catalog/categories/category-tree'
import { placeProducts } from '~/business/catalog/categories/place-products'
import { checkCategory } from '~/business/catalog/category-choices'
import { chooseSlug } from '~/business/catalog/choose-slug'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { keepFormerSlug } from '~/business/catalog/keep-former-slug'
import { joinTags, splitTags } from '~/business/catalog/tags'
import type { WriteContext } from '~/business/core/context'
import type { Product } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { withShopSchema } from '~/business/core/shop-schema'
import { toDescription, toEditableText } from '~/business/core/text/description'
import { keepUntouched, toLine } from '~/business/core/text/lines'
import { claimVersion, version, type Edit } from '~/business/core/versions'
import { assign, match, pipe, tap, transaction, when, withSchema } from '~/compose/with-context'
import { toAttributes } from './attribute-rows'
import { detailsForm, offerForm, type Details, type OfferFields } from './product-fields'
import { dropProducts, settleNewProduct, settleProduct } from './settle-products'
import { getStoredProduct, lockProduct, storeNewVariant, type WithProduct } from './stored-product'

/** Sanitising a long text takes a while, so it is done before the transaction. */
type Form = Details & { html: string }
type Revision = Edit & WithProduct & Pick<Product, keyof Details>

const renderDescription = ({ description }: Details): Promise<string> => toDescription(description)

const tidyTags = (tags: string): string => joinTags(splitTags(tags))

/** Without a main category, the first of the others becomes it. Those that stay keep their order. */
function chooseCategories(
  { categoryId, otherCategoryIds }: Details,
  stored: number[] = [],
): Categorised {
  const ticked = otherCategoryIds ?? stored
  const others = [...stored.filter((id) => ticked.includes(id)), ...ticked]
  return toCategorised(listChosenIds({ categoryId, otherCategoryIds: others }))
}

async function insertProduct(
  form: Form & OfferFields,
  context: WriteContext,
): Promise<{ id: number; name: string }> {
  const { db, now } = context
  const { price, compareAtPrice, sku, stock, backorder, html, ...details } = form
  const variant = { price, compareAtPrice, sku, stock, backorder, optionValues: [] }
  const product = {
    ...details,
    ...chooseCategories(details),
    description: html,
    tags: tidyTags(details.tags),
    attributes: toAttributes(details.attributes ?? []),
  }
  const { id } = await db.product.create({
    data: {
      ...product,
      ...deriveProductFields({ ...product, variants: [variant] }, now()),
      optionNames: [],
      images: [],
    },
    select: { id: true },
  })
  await storeNewVariant({ ...variant, productId: id }, context)
  return { id, name: form.name }
}

/** What the form lacks, or sent back as it was shown, stays exactly as it is stored. */
function keepUntouchedDetails({ html, ...form }: Edit & WithProduct & Form): Revision {
  const { name, vendor, tags, description, attributes, seoTitle, seoDescription } = form.product
  return {
    ...form,
    ...chooseCategories(form, form.product.otherCategoryIds),
    attributes: form.attributes ? toAttributes(form.attributes, attributes) : attributes,
    manufacturer: form.manufacturer ?? form.product.manufacturer,
    responsiblePerson: form.responsiblePerson ?? form.product.responsiblePerson,
    safetyInformation: form.safetyInformation ?? form.product.safetyInformation,
    seoTitle: keepUntouched(form.seoTitle ?? seoTitle, seoTitle),
    seoDescription: keepUntouched(form.seoDescription ?? seoDescription, seoDescription),
    name: keepUntouched(form.name, name),
    vendor: keepUntouched(form.vendor, vendor),
    tags: form.tags === toLine(tags) ? tags : tidyTags(form.tags),
    description: form.description === toEditableText(description) ? description : html,
  }
}

function changesDetails(revision: Revision): boolean {
  return detailsForm
    .keyof()
    .options.some((field) => !isDeepStrictEqual(revision[field], revision.product[field]))
}

async function storeDetails(revision: Revision, { db }: WriteContext): Promise<void> {
  const { id, version, product, ...data } = revision
  await db.product.updateMany({ where: { id }, data })
}

function placeProduct({ id }: { id: number }, context: WriteContext): Promise<void> {
  return placeProducts({ productIds: [id] }, context)
}

async function dropProduct({ product }: WithProduct, context: WriteContext) {
  await dropProducts([product], context)
  return { name: product.name }
}

const nameProduct = ({ id, name }: Revision) => ({ id, name })

const createProduct = withShopSchema((shop) => detailsForm.extend(offerForm(shop).shape))(
  pipe(
    assign({ html: renderDescription }),
    transaction(
      pipe(
        tap(lockSettings),
        assign({ slug: chooseSlug('product') }),
        tap(checkCategory),
        insertProduct,
        tap(settleNewProduct),
        tap(placeProduct),
      ),
    ),
  ),
)

const updateProduct = withSchema(detailsForm.extend({ id: lookupId, version }))(
  pipe(
    assign({ html: renderDescription }),
    transaction(
      pipe(
        tap(lockSettings),
        assign({ product: getStoredProduct }),
        keepUntouchedDetails,
        when(
          changesDetails,
          pipe(
            tap(claimVersion('product')),
            assign({ slug: chooseSlug('product') }),
            tap(checkCategory),
            tap(keepFormerSlug('product')),
            tap(storeDetails),
            tap(settleProduct),
            tap(placeProduct),
          ),
        ),
        nameProduct,
      ),
    ),
  ),
)

const deleteProduct = withSchema(z.object({ id: lookupId }))(
  transaction(pipe(tap(lockProduct), assign({ product: getStoredProduct }), dropProduct)),
)

export const addProduct = pipe(requireStaff, match('intent', { create: createProduct }))

export const changeProduct = pipe(
  requireStaff,
  match('intent', { update: updateProduct, delete: deleteProduct }),
)
