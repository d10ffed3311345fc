// Each check is one conditional write, so of two instances that are given one code, one accepts it.
import * as z from 'zod'
import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { hashToken } from '~/business/core/tokens'
import { branch, fail, InputError, named, pipe, tap } from '~/compose/with-context'
import type { WithUser } from '../credentials'
import { tellOfRecovery } from './notices'
import { findCodeStep, isTotpCode } from './totp'

const MISSING = say('Enter the code.')

/** Apps and printouts show codes in groups, and some keyboards type wide digits. */
export const codeForm = z.object({
  code: z
    .string(MISSING)
    .overwrite((code) => code.slice(0, 100).normalize('NFKC').toLowerCase().replace(/[\s-]/g, ''))
    .min(1, MISSING),
})

export type Attempt = WithUser & z.output<typeof codeForm>

export function refuseAppCode(): InputError {
  const message = say(
    'That code is not right. Enter the one that your app shows now, and check your phone’s clock.',
  )
  return new InputError(message, ['code'])
}

async function spendAppCode({ user, code }: Attempt, { db, now }: WriteContext) {
  const { id, totpKey } = user
  const totpStep = totpKey === null ? null : await findCodeStep(totpKey, code, now())
  if (totpStep === null) return fail(refuseAppCode())
  const { count } = await db.user.updateMany({
    where: { id, totpKey, totpStep: { lt: totpStep } },
    data: { totpStep },
  })
  if (count === 0)
    return fail(
      new InputError(say('That code has been used. Wait for your app’s next one.'), ['code']),
    )
}

async function spendRecoveryCode({ user, code }: Attempt, { db }: WriteContext) {
  const { count } = await db.recoveryCode.deleteMany({
    where: { userId: user.id, codeHash: hashToken(code) },
  })
  if (count > 0) return
  const message = say(
    'Enter the six digits from your app, or a recovery code that you have not used.',
  )
  return fail(new InputError(message, ['code']))
}

export const spendCode = named(
  'spendCode',
  branch(
    (attempt: Attempt) => attempt,
    ({ code }) => (isTotpCode(code) ? 'app' : 'recovery'),
    { app: spendAppCode, recovery: pipe(tap(spendRecoveryCode), tellOfRecovery) },
  ),
)
