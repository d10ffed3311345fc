import * as z from 'zod'
import { nameVariant } from '~/business/catalog/product'
import { groupBy } from '~/business/core/collections'
import { INPUT_LIMITS } from '~/compose'
import { toRowKey } from './rearrange'

const VARIANTS_PER_PAGE = 100
/** What a row of the table sends: at most this, or its options and a few more. */
const FIELDS_PER_VARIANT = 8
const FIELDS_BESIDE_OPTIONS = 3

/** The table shows one set of columns at a time. */
export const columnSet = z.enum(['prices', 'supply', 'shipping', 'options']).catch('prices')

type Options = { optionValues: string[] }
type Named = { optionNames: string[] }

/** The name of a variant's row in a form. A bare number would be an index. */
export const toVariantKey = ({ id }: { id: number }): string => `v${id}`

export type Option = { key: string; name: string; index: number }

export function listOptions({ optionNames }: Named): Option[] {
  return optionNames.map((name, index) => {
    const namesakes = optionNames.slice(0, index).filter((other) => other === name)
    return { key: toRowKey(`${namesakes.length} ${name}`), name, index }
  })
}

/** The variants that share a value of an option, for each such value: `Color: Red`. */
export function listValueGroups<Row extends Options>(product: Named & { variants: Row[] }) {
  return listOptions(product).flatMap(({ key, name, index }) =>
    [...groupBy(product.variants, ({ optionValues }) => optionValues[index] || null)].map(
      ([value, variants]) => ({ key: toRowKey(key + value), name: `${name}: ${value}`, variants }),
    ),
  )
}

/** An error about a variant's values stands beside the first. */
export function toOptionPath(product: Named): string[] {
  return ['options', listOptions(product)[0]?.key ?? '']
}

/** As many as fit in one form. */
export function countVariantsPerPage({ optionNames }: Named): number {
  const fields = Math.max(FIELDS_PER_VARIANT, FIELDS_BESIDE_OPTIONS + optionNames.length)
  const fitting = Math.floor(INPUT_LIMITS.fields / fields) - 2
  return Math.max(1, Math.min(VARIANTS_PER_PAGE, fitting))
}

/** Gives a test of whether one of the variants has the same option values as another of them. */
export function findTwins(variants: Options[]): (variant: Options) => boolean {
  const toKey = ({ optionValues }: Options): string => JSON.stringify(optionValues).normalize()
  const counts = new Map<string, number>()
  for (const key of variants.map(toKey)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return (variant) => (counts.get(toKey(variant)) ?? 0) > 1
}

export function explainTwin(variant: Options): string {
  const name = nameVariant(variant)
  return name
    ? `Another variant is already “${name}”.`
    : 'Another variant has no option values either.'
}
