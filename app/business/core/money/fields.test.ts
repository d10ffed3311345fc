import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { describe, findInputSchemas } from '~/compose'
import { requiredText } from '../fields'
import { withShopSchema } from '../shop-schema'
import { amount, percentage, toPercentage } from './fields'

const readForm = withShopSchema((shop) =>
  z.object({ name: requiredText(9, 'Enter a name.'), price: amount(shop) }),
)((form) => form.price)

const inShop = (currency, currencyDigits) => ({
  shop: { currency, currencyDigits },
  actor: { role: 'owner' },
})

test.each([
  ['12.5', 'USD', 2, 1250],
  ['$1,299.00', 'USD', 2, 129900],
  ['1.299,00 €', 'EUR', 2, 129900],
  ['1,500', 'JPY', 0, 1500],
  ['1.500', 'KWD', 3, 1500],
  [1250, 'USD', 2, 1250],
  ['1250', 'USD', 2, 125000],
])('%s in %s is read by the shop that asks', async (price, currency, digits, expected) => {
  const result = await readForm({ name: 'Tee', price }, inShop(currency, digits))
  expect(result.data).toBe(expected)
})

test.each([
  ['', /Enter an amount/],
  ['1,800', /could mean/],
  ['-1', /below zero/],
  ['1.005', /could mean/],
  ['€5', /in USD/],
  [12.5, /whole number of minor units/],
  [-1, /whole number of minor units/],
  [undefined, /Enter an amount/],
  ['5 GBP', /in USD/],
])('the price “%s” is refused together with the other fields', async (price, message) => {
  const { errors } = await readForm({ price }, inShop('USD', 2))
  expect(errors.map((error) => error.path)).toEqual([['name'], ['price']])
  expect(errors[1].message).toMatch(message)
})

test('a shop’s schema can still be shown', () => {
  const [{ schema }] = findInputSchemas(describe(readForm))
  expect(z.toJSONSchema(schema, { io: 'input' }).properties.price.description).toMatch(/minor/)
})

test('percentages are exact, and survive the way back', () => {
  const typed = ['19', '8.875', '7,7 %', '.5', '0', '100', '0.0001']
  expect(typed.map((text) => percentage.parse(text))).toEqual([
    190000, 88750, 77000, 5000, 0, 1e6, 1,
  ])
  expect(percentage.parse(8.875)).toBe(88750)
  for (const text of [-1, 101, 1e-7, '', '.', '%', '-1', '100.01', '1e1', '0.00001', 'abc'])
    expect(percentage.safeParse(text).error.issues, text).toHaveLength(1)
  fc.assert(
    fc.property(fc.nat(1e6), (rate) => percentage.parse(toPercentage(rate)) === rate),
    { seed: 1 },
  )
})
