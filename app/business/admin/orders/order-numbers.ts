import * as z from 'zod'
import { id } from '~/business/core/fields'

const MAX_ORDERS = 100
const NONE = 'Tick at least one order.'

/** The orders that were ticked in the list, each once, oldest first. */
export const orderNumbers = z
  .array(id('That is not an order number.'), NONE)
  .min(1, NONE)
  .max(MAX_ORDERS, `Choose at most ${MAX_ORDERS} orders at a time.`)
  .transform((numbers) => [...new Set(numbers)].sort((a, b) => a - b))
