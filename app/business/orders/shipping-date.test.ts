import { expect, test } from 'vitest'
import { calculateShippingDate } from './shipping-date'

test.each([
  ['a Monday', '2027-01-04T12:00Z', 2, 'UTC', '2027-01-06'],
  ['a Friday', '2027-01-08T12:00Z', 2, 'UTC', '2027-01-12'],
  ['a weekday, for same-day shipping', '2027-01-05T12:00Z', 0, 'UTC', '2027-01-05'],
  ['a Saturday, for same-day shipping', '2027-01-09T12:00Z', 0, 'UTC', '2027-01-11'],
  [
    'a Thursday that is already Friday in the shop',
    '2027-01-07T20:00Z',
    1,
    'Asia/Tokyo',
    '2027-01-11',
  ],
])('from %s', (_, from, handlingDays, timeZone, expected) => {
  expect(calculateShippingDate(new Date(from), { handlingDays, timeZone })).toBe(expected)
})
