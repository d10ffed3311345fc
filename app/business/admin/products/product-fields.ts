// The limits are wide, so that whatever was imported can be saved again.
import * as z from 'zod'
import { slugField } from '~/business/catalog/choose-slug'
import { MAX_CATEGORIES_PER_PRODUCT, MAX_LENGTHS, MAX_STOCK } from '~/business/catalog/limits'
import {
  blankOr,
  checkbox,
  id,
  longText,
  optionalText,
  requiredText,
  wholeNumber,
} from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import { amount } from '~/business/core/money/fields'
import type { ShopFormat } from '~/business/core/shop-schema'
import { toLine } from '~/business/core/text/lines'
import { attributeRows } from './attribute-rows'

/** Room for the longest description, percent-encoded, in most scripts. */
export const MAX_PRODUCT_FORM_BYTES = 6_000_000

/** The form sends a blank too, so that a list with nothing ticked still arrives. */
const categoryIds = z
  .array(blankOr(id()), 'Choose from the list.')
  .transform((ids) => ids.filter((each) => each !== null))
  .refine(
    (ids) => ids.length <= MAX_CATEGORIES_PER_PRODUCT,
    `Choose at most ${MAX_CATEGORIES_PER_PRODUCT} categories.`,
  )

export const detailsForm = z.object({
  name: requiredText(MAX_LENGTHS.name, 'Enter a name.'),
  slug: slugField,
  description: longText(MAX_LENGTHS.description),
  status: z.enum(['active', 'draft'], 'Choose a status.'),
  featured: checkbox,
  categoryId: blankOr(id()),
  vendor: optionalText(MAX_LENGTHS.vendor),
  tags: optionalText(MAX_LENGTHS.tags),
  otherCategoryIds: categoryIds.optional(),
  attributes: attributeRows.optional(),
  seoTitle: ifSent(optionalText(MAX_LENGTHS.seoTitle)),
  seoDescription: ifSent(longText(MAX_LENGTHS.seoDescription).transform(toLine)),
  manufacturer: ifSent(longText(MAX_LENGTHS.manufacturer)),
  responsiblePerson: ifSent(longText(MAX_LENGTHS.responsiblePerson)),
  safetyInformation: ifSent(longText(MAX_LENGTHS.safetyInformation)),
})

export type Details = z.output<typeof detailsForm>

export const stock = blankOr(
  wholeNumber(-MAX_STOCK, MAX_STOCK, 'Enter a whole number up to a billion, or leave it empty.'),
)

export const optionText = optionalText(MAX_LENGTHS.option)

/** A variant's values, under the keys of their options. */
export const optionValueFields = z.record(z.string(), optionText).default({})

export function offerForm(shop: ShopFormat) {
  return z.object({
    price: amount(shop, 'Enter a price.'),
    compareAtPrice: blankOr(amount(shop)),
    sku: optionalText(MAX_LENGTHS.sku).transform((sku) => sku || null),
    stock,
    backorder: checkbox,
  })
}

/** What a variant is sold at, and how many there are. */
export type OfferFields = z.output<ReturnType<typeof offerForm>>
