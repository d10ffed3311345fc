import * as z from 'zod'
import { chosenValues, findVariantId } from '~/business/catalog/find-chosen-variant'
import type { Context } from '~/business/core/context'
import { lookupKey } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { fail, InputError, pipe, withSchema } from '~/compose/with-context'
import { changeCart } from './change-cart'

const productForm = z.looseObject({ slug: lookupKey, options: chosenValues.optional() })

/** What the shopper ticked is what is added, even if the page was drawn for another variant. */
async function nameChosenVariant(form: z.output<typeof productForm>, context: Context) {
  if (!form.options) return form
  const variantId = await findVariantId(form, context)
  if (variantId !== null) return { ...form, variantId }
  return fail(
    new InputError(say('We do not have that combination. Choose another.'), ['options', '0']),
  )
}

/** The product page's form. It takes `variantId`, or a value for each of the `options`. */
export const changeCartFromProduct = withSchema(productForm)(pipe(nameChosenVariant, changeCart))
