import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addDays } from '~/business/core/calendar'
import { chooseUnit, findDaysBefore, nameDays, PRESETS, splitDays, splitDaysBefore } from './days'

const write = ({ from, to }) => `${from} ${to}`

test('each preset has its days, and those before them', () => {
  const written = Object.entries(PRESETS).map(([name, findDays]) => {
    const days = findDays('2028-03-31')
    return [name, write(days), write(findDaysBefore(days))]
  })
  expect(written).toEqual([
    ['today', '2028-03-31 2028-03-31', '2028-03-30 2028-03-30'],
    ['last7Days', '2028-03-25 2028-03-31', '2028-03-18 2028-03-24'],
    ['last30Days', '2028-03-02 2028-03-31', '2028-02-01 2028-03-01'],
    ['thisMonth', '2028-03-01 2028-03-31', '2028-02-01 2028-02-29'],
    ['lastMonth', '2028-02-01 2028-02-29', '2028-01-01 2028-01-31'],
    ['lastQuarter', '2027-10-01 2027-12-31', '2027-07-01 2027-09-30'],
    ['thisYear', '2028-01-01 2028-03-31', '2027-10-01 2027-12-31'],
    ['lastYear', '2027-01-01 2027-12-31', '2026-01-01 2026-12-31'],
  ])
})

test('the periods of any range, and of the one before it, follow each other without a gap', () => {
  const day = fc.nat(36_524).map((days) => addDays('2000-01-01', days))
  const near = fc.tuple(day, fc.nat(400)).map(([from, days]) => [from, addDays(from, days)])
  const months = near.map(([from, to]) => [
    `${from.slice(0, 7)}-01`,
    addDays(`${addDays(to, 31).slice(0, 7)}-01`, -1),
  ])
  fc.assert(
    fc.property(fc.oneof(fc.tuple(day, day), near, months), (ends) => {
      const [from, to] = ends.toSorted()
      const days = { from, to }
      const unit = chooseUnit(days)
      const periods = [...splitDaysBefore(days, unit), ...splitDays(days, unit)]
      expect(periods.length).toBeLessThanOrEqual(202)
      expect([...periods.map((period) => period.from), addDays(to, 1)]).toEqual([
        findDaysBefore(days).from,
        ...periods.map((period) => addDays(period.to, 1)),
      ])
    }),
    { seed: 14, numRuns: 300 },
  )
})

test('the merchant reads English months in any locale', () => {
  expect(nameDays({ from: '2026-12-01', to: '2026-12-31' }, 'fr-FR')).toBe('Dec 2026')
})
