// A hash takes a fraction of a second, so none of this may run inside a transaction.
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { Semaphore } from 'async-mutex'

interface Cost {
  N: number
  r: number
  p: number
}

/** One of the equally strong settings that OWASP lists. It takes 32 MiB. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 }
const KEY_BYTES = 32

/** Node has four threads for such work, and files and compression need some of them. */
const turns = new Semaphore(2)

function deriveKey(password: string, salt: string, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r }
  return turns.runExclusive(
    () =>
      new Promise<Buffer>((resolve, reject) =>
        // Keyboards differ in how they encode an accent.
        scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
          error ? reject(error) : resolve(key),
        ),
      ),
  )
}

/** The cost is stored with the hash, so that raising it leaves older passwords working. */
export async function hashPassword(password: string, cost: Cost = COST): Promise<string> {
  const salt = randomBytes(16).toString('base64url')
  const key = await deriveKey(password, salt, cost)
  return ['scrypt', cost.N, cost.r, cost.p, salt, key.toString('base64url')].join('$')
}

/** Takes as long without a hash as with one, so that the time does not tell who has an account. */
export async function matchesHash(password: string, hash: string | null): Promise<boolean> {
  if (hash === null) return hashPassword(password).then(() => false)
  const [, N, r, p, salt = '', key = ''] = hash.split('$')
  const derived = await deriveKey(password, salt, { N: Number(N), r: Number(r), p: Number(p) })
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'))
}
