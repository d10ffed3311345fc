import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import { nameVariant } from '~/business/catalog/product'
import type { WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { checkbox, lookupId, requiredText } from '~/business/core/fields'
import { keepUntouched } from '~/business/core/text/lines'
import { claimVersion, version } from '~/business/core/versions'
import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { optionText } from './product-fields'
import { hasLostRow } from './rearrange'
import { settleProduct } from './settle-products'
import { getStoredProduct, inLockOrder, type WithProduct } from './stored-product'
import { findTwins, listOptions } from './variant-rules'

const optionRow = z.object({ name: requiredText(2000, 'Enter a name.'), remove: checkbox })

const optionsForm = z
  .object({
    id: lookupId,
    version,
    options: z.record(z.string(), optionRow).default({}),
    newName: optionText,
    /** What the variants so far have for the new option. */
    newValue: optionText,
  })
  .refine(({ newName, newValue }) => newName || !newValue, {
    error: 'Enter the option’s name.',
    path: ['newName'],
  })
  .refine(({ newName, newValue }) => newValue || !newName, {
    error: 'Enter a first value, such as Small.',
    path: ['newValue'],
  })

type Form = z.output<typeof optionsForm> & WithProduct
type Plan = Form & { planned: { optionNames: string[]; variants: Variant[] } }

function planOptions({ product, options: rows, newName, newValue }: Form): Plan['planned'] {
  const kept = listOptions(product).filter(({ key }) => !rows[key]?.remove)
  const names = kept.map(({ key, name }) =>
    rows[key] ? keepUntouched(rows[key].name, name) : name,
  )
  const variants = product.variants.map((variant) => {
    const values = kept.map(({ index }) => variant.optionValues[index] ?? '')
    return { ...variant, optionValues: newName ? [...values, newValue] : values }
  })
  return { optionNames: newName ? [...names, newName] : names, variants }
}

function changesOptions({ product, planned, options: rows }: Plan): boolean {
  const { optionNames, variants } = product
  return (
    !isDeepStrictEqual(planned, { optionNames, variants }) ||
    hasLostRow(
      rows,
      listOptions(product).map(({ key }) => key),
    )
  )
}

function checkNamesDiffer({ planned, product }: Plan) {
  const countRepeats = (names: string[]): number =>
    names.length - new Set(names.map((name) => name.toLowerCase())).size
  if (countRepeats(planned.optionNames) <= countRepeats(product.optionNames)) return null
  return fail(new InputError('Give each option a name of its own.'))
}

function checkVariantsStayApart({ planned, product }: Plan) {
  const twin = planned.variants.find(findTwins(planned.variants))
  if (!twin || product.variants.some(findTwins(product.variants))) return null
  const name = nameVariant(twin)
  return fail(
    new InputError(
      `Without that option, several variants would be ${name ? `“${name}”` : 'the same'}. Remove all but one of them first.`,
    ),
  )
}

async function writeOptions({ id, planned, product }: Plan, { db }: WriteContext): Promise<void> {
  await db.product.updateMany({ where: { id }, data: { optionNames: planned.optionNames } })
  if (isDeepStrictEqual(planned.variants, product.variants)) return
  for (const { id, optionValues } of inLockOrder(planned.variants)) {
    await db.variant.updateMany({ where: { id }, data: { optionValues } })
  }
}

const confirmOptions = ({ id, planned }: Plan) => ({ id, optionNames: planned.optionNames })

/** Renames, removes and adds options, such as size and colour. */
export const updateOptions = withSchema(optionsForm)(
  transaction(
    pipe(
      assign({ product: getStoredProduct }),
      assign({ planned: planOptions }),
      when(
        changesOptions,
        pipe(
          tap(claimVersion('product')),
          tap(checkNamesDiffer),
          tap(checkVariantsStayApart),
          tap(writeOptions),
          tap(settleProduct),
        ),
      ),
      confirmOptions,
    ),
  ),
)
