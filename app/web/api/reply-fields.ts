// The kinds of field that the schemas of replies are made of.
import * as z from 'zod'

export const text = z.string()
export const integer = z.int()
export const flag = z.boolean()
export const amount = integer.describe('In the currency’s minor unit')
export const time = z.codec(z.iso.datetime(), z.date(), {
  decode: (written) => new Date(written),
  encode: (date) => date.toISOString(),
})
