import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY } from '~/business/core/time'
import { findPriorPrice, notePrices } from './price-history'
import { findCurrentPrice } from './sale'

const onDay = (day) => new Date(Date.UTC(2030, 0, 1) + day * DAY)

/** Each edit is [day, what changes, the status]. */
const edit = (edits, start = {}) =>
  edits.reduce(
    (variant, [day, terms, status = 'active']) =>
      notePrices({ ...variant, ...terms }, status, onDay(day)),
    start,
  )

const prices = (...steps) => steps.map(([day, price, status]) => [day, { price }, status])

// prettier-ignore
test.each([
  ['a plain reduction', prices([0, 100], [40, 80]), 100],
  ['a rise just before it', prices([0, 100], [39, 150], [40, 80]), 100],
  ['a lower price that ended 29 days before', prices([0, 70], [11, 100], [40, 80]), 70],
  ['a lower price that ended 30 days before', prices([0, 70], [10, 100], [40, 80]), 100],
  ['a second reduction', prices([0, 100], [35, 90], [40, 80]), 90],
  ['a product that was new', prices([38, 100], [40, 80]), 100],
  ['a price that never changed', prices([0, 80], [40, 80]), null],
  ['a price that only a draft had', prices([0, 100, 'draft'], [40, 80]), null],
  ['a spell as a draft', prices([0, 100], [40, 80], [45, 80, 'draft'], [50, 80]), 100],
])('the prior price after %s', (_, edits, expected) => {
  expect(findPriorPrice(edit(edits), onDay(200))).toBe(expected)
})

test('nothing is guessed where the record is missing or behind', () => {
  const upgraded = {
    priceHistory: [
      [0, 'unknown'],
      [+onDay(0), 100],
    ],
  }
  expect(findPriorPrice(edit(prices([29, 80]), upgraded), onDay(50))).toBe(null)
  expect(findPriorPrice(edit(prices([30, 80]), upgraded), onDay(50))).toBe(100)
  const unnoted = { ...edit(prices([0, 100], [40, 80])), price: 60 }
  expect(findPriorPrice(unnoted, onDay(50))).toBe(null)
})

test('the record agrees with a diary of each day’s price, whatever is edited or scheduled', () => {
  const price = fc.integer({ min: 1, max: 6 })
  const days = fc.option(fc.integer({ min: 0, max: 40 }))
  const change = fc.record({
    wait: fc.integer({ min: 1, max: 45 }),
    price,
    salePrice: fc.option(price, { freq: 2 }),
    startsIn: days,
    endsIn: days,
  })
  const check = (changes) => {
    const diary = []
    let variant = {}
    for (const { wait, startsIn, endsIn, ...terms } of changes) {
      const toDate = (days) => (days === null ? null : onDay(diary.length + days))
      const dates = { saleStartsAt: toDate(startsIn), saleEndsAt: toDate(endsIn) }
      variant = notePrices({ ...variant, ...terms, ...dates }, 'active', toDate(0))
      for (let left = wait; left > 0; left--) {
        const today = toDate(0)
        diary.push(findCurrentPrice(variant, today).price)
        const began = diary.findLastIndex((each) => each !== diary.at(-1)) + 1
        const before = diary.slice(Math.max(0, began - 30), began)
        expect(findPriorPrice(variant, today)).toBe(began ? Math.min(...before) : null)
      }
    }
  }
  fc.assert(fc.property(fc.array(change, { maxLength: 8 }), check), { seed: 6, numRuns: 150 })
})

test('the record does not grow without end', () => {
  const daily = Array.from({ length: 400 }, (_, day) => [day, { price: 100 + day }])
  expect(edit(daily).priceHistory.length).toBeLessThan(35)
})
