// A variant's contents, from which its price per kilogram, litre or metre is worked out.
import * as z from 'zod'
import {
  hasMismatchedBase,
  parseQuantity,
  writeQuantity,
  type Quantities,
} from '~/business/catalog/measures'
import { optionalText } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import { InputError } from '~/compose/with-context'

const MESSAGE =
  'Enter an amount without a thousands separator, and its unit, such as 1500 g, 0.75 l or 2 m.'

const quantity = optionalText(40).transform((typed, { issues }) => {
  const parsed = parseQuantity(typed)
  if (parsed || typed === '') return parsed ? writeQuantity(parsed) : ''
  issues.push({ code: 'custom', message: MESSAGE, input: typed })
  return z.NEVER
})

export const quantityFields = { netQuantity: ifSent(quantity), baseQuantity: ifSent(quantity) }

export function refuseQuantities(planned: Quantities, path: string[]): InputError | null {
  if (!hasMismatchedBase(planned)) return null
  const message = `${planned.netQuantity} cannot be priced per ${planned.baseQuantity}. Use units of one kind.`
  return new InputError(message, [...path, 'baseQuantity'])
}
