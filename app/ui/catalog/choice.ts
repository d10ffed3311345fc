// What a shopper has chosen on a product's page, as its pickers and its URL hold it.
import { toProductPath } from '~/business/core/paths'
import type { Translator } from '../translate'
import type { ProductPage, Variant } from './product-page'

type Offered = Pick<ProductPage, 'product' | 'variants'>

/** A combination that the product does not come in has values, but no variant. */
export type Choice = { options: string[]; variant?: Variant }

export type PickerValue = { value: string; label: string; variant?: Variant; isChosen: boolean }
export type Picker = { name: string; label: string; values: PickerValue[] }

const nameOptionField = (index: number): string => `options[${index}]`
const toKey = (values: string[]): string => JSON.stringify(values)
const choose = (variant?: Variant): Choice => ({ options: variant?.optionValues ?? [], variant })

function listValues(variants: Variant[], index: number): string[] {
  return [...new Set(variants.map(({ optionValues }) => optionValues[index] ?? ''))]
}

/** From a URL's query or the form. Where that names nothing, the first that can be bought. */
export function readChoice(
  { product, variants }: Offered,
  read: (name: string) => unknown,
): Choice {
  const options = product.optionNames.flatMap((_, index) =>
    listValues(variants, index).filter((value) => value === read(nameOptionField(index))),
  )
  if (options.length > 0 && options.length === product.optionNames.length) {
    return {
      options,
      variant: variants.find((each) => toKey(each.optionValues) === toKey(options)),
    }
  }
  const id = Number(read('variantId') ?? read('variant'))
  const named = variants.find((each) => each.id === id)
  return choose(named ?? variants.find((each) => each.canBuy) ?? variants[0])
}

type ChoiceLink = {
  slug: string
  variantId?: number | null
  options?: string[]
  coupon?: string | null
}

export function toChoicePath({ slug, variantId, options = [], coupon }: ChoiceLink): string {
  const query = new URLSearchParams(
    variantId
      ? { variant: String(variantId) }
      : options.map((value, index) => [nameOptionField(index), value]),
  )
  if (coupon) query.set('coupon', coupon)
  return `${toProductPath(slug)}?${query}`
}

/**
 * One for each option, whose values lead to the variant that they make with the rest of the choice.
 * With one option, or with options that do not tell the variants apart, it picks the variant itself.
 */
export function listPickers(
  { product, variants }: Offered,
  choice: Choice,
  t: Translator,
): Picker[] {
  if (variants.length < 2) return []
  const byValues = new Map(variants.map((variant) => [toKey(variant.optionValues), variant]))
  const { optionNames } = product
  const isWhole = variants.every(({ optionValues }) => optionValues.length === optionNames.length)
  if (optionNames.length < 2 || byValues.size < variants.length || !isWhole) {
    const values = variants.map((variant) => ({
      value: String(variant.id),
      label: variant.name,
      variant,
      isChosen: variant.id === choice.variant?.id,
    }))
    return [{ name: 'variantId', label: optionNames.join(' / ') || t('Option'), values }]
  }
  return optionNames.map((label, index) => ({
    name: nameOptionField(index),
    label,
    values: listValues(variants, index).map((value) => ({
      value,
      label: value || t('None'),
      variant: byValues.get(toKey(choice.options.map((kept, at) => (at === index ? value : kept)))),
      isChosen: value === choice.options[index],
    })),
  }))
}

/** A missing combination is pictured by a value whose variants all look alike, such as its colour. */
export function findPicture(variants: Variant[], { options, variant }: Choice): string | null {
  if (variant) return variant.imageSrc
  const pictures = options.map((value, index) => {
    const alike = variants.filter(({ optionValues }) => optionValues[index] === value)
    return [...new Set(alike.map(({ imageSrc }) => imageSrc))]
  })
  return pictures.find(({ length }) => length === 1)?.[0] ?? null
}
