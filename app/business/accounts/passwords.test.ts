import { scryptSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { hashPassword, matchesHash } from './passwords'

const CHEAP = { N: 16, r: 8, p: 1 }

test('a hash is scrypt, at the cost that it names', async () => {
  const [name, N, r, p, salt, key] = (await hashPassword('open sesame')).split('$')
  expect([name, N, r, p]).toEqual(['scrypt', '32768', '8', '3'])
  const expected = scryptSync('open sesame', salt, 32, { N: 32768, r: 8, p: 3, maxmem: 2 ** 26 })
  expect(key).toBe(expected.toString('base64url'))
})

test('each hash has its own salt, and matches only its password', async () => {
  const [one, other] = await Promise.all([1, 2].map(() => hashPassword('open sesame', CHEAP)))
  expect(one).not.toBe(other)
  expect(await matchesHash('open sesame', one)).toBe(true)
  expect(await matchesHash('open sesame ', one)).toBe(false)
  expect(await matchesHash('open sesame', null)).toBe(false)
})

test('an accent matches however the keyboard encodes it', async () => {
  expect(await matchesHash('cafe\u0301 noir', await hashPassword('caf\u00e9 noir', CHEAP))).toBe(
    true,
  )
})
