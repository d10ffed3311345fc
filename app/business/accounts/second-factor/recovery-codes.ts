import { randomInt } from 'node:crypto'
import type { WriteContext } from '~/business/core/context'
import { hashToken } from '~/business/core/tokens'
import type { WithUser } from '../credentials'

const COUNT = 10
/** Without the characters that look like others. Sixteen are too many to guess, even from a hash. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789'

const createCode = (): string =>
  Array.from({ length: 16 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('')

/** Gives the codes, this once. Only their hashes are stored. */
export async function replaceRecoveryCodes(
  { user }: WithUser,
  { db }: WriteContext,
): Promise<string[]> {
  const codes = Array.from({ length: COUNT }, createCode)
  await db.recoveryCode.deleteMany({ where: { userId: user.id } })
  await db.recoveryCode.createMany({
    data: codes.map((code) => ({ userId: user.id, codeHash: hashToken(code) })),
  })
  return codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-'))
}
