import type { WriteContext } from '~/business/core/context'
import { named, pipe, tap, when } from '~/compose/with-context'
import type { WithUser } from '../credentials'
import { tellOfRemoval } from './notices'

export const hasFactor = ({ user }: WithUser): boolean => user.totpKey !== null

async function deleteFactor({ user }: WithUser, { db }: WriteContext): Promise<void> {
  await db.user.updateMany({ where: { id: user.id }, data: { totpKey: null, totpStep: null } })
  await db.recoveryCode.deleteMany({ where: { userId: user.id } })
  await db.login.deleteMany({ where: { userId: user.id, awaitsCode: true } })
}

export const removeFactor = named(
  'removeFactor',
  when(hasFactor, pipe(tap(deleteFactor), tap(tellOfRemoval))),
)
