import { expect, test } from 'vitest'
import { createHistory, HISTORY_LIMITS } from './history'

const call = (id, role = 'loader', steps = 1) => ({ id, role, runs: [{ steps: Array(steps) }] })

test('a visitor keeps their latest pages, and browsing does not push out their last form', () => {
  const history = createHistory()
  history.add('ann', call('form', 'action'))
  for (let page = 0; page < 100; page++) history.add('ann', call(page))
  const latest = Array.from({ length: HISTORY_LIMITS.calls.loader }, (_, age) => 99 - age)
  expect(history.list('ann').map(({ id }) => id)).toEqual([...latest, 'form'])
  expect(history.list('bob')).toEqual([])
})

test.each([0, 100])('a crowd whose calls have %i steps is bounded, oldest out first', (steps) => {
  const history = createHistory()
  const crowd = Array.from({ length: 20_000 }, (_, number) => `visitor ${number}`)
  for (const visitor of crowd) history.add(visitor, call(1, 'loader', steps))
  const kept = crowd.filter((visitor) => history.list(visitor).length > 0)
  expect(kept.length * Math.max(steps, 2)).toBeLessThanOrEqual(HISTORY_LIMITS.stepsInAll)
  expect(kept.at(-1)).toBe(crowd.at(-1))
})
