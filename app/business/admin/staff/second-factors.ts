import { endEveryLogin } from '~/business/accounts/logins'
import { hasFactor, removeFactor } from '~/business/accounts/second-factor/remove-factor'
import { getUserId, isMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { NotFound, WrongState } from '~/business/core/errors'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { collect, fail, guard, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { colleague, nameColleague } from './colleague'

export function describeRequirement(_: unknown, { actor, shop }: Context) {
  return { isRequired: shop.requireSecondFactor, hasOwn: isMember(actor) && actor.hasSecondFactor }
}

/** Not the owner, whose own takes their password to remove. */
async function holdColleague({ userId }: { userId: number }, { db }: WriteContext) {
  const [user] = await db.user.updateManyAndReturn({
    where: { id: userId, role: 'staff' },
    data: { role: 'staff' },
  })
  return user ?? fail(new NotFound('That person is not one of your staff.'))
}

/** A lost phone may still be signed in, so every login ends. */
export const clearSecondFactor = withSchema(colleague)(
  transaction(
    pipe(
      collect({ user: holdColleague }),
      guard(hasFactor, ({ user }) => new WrongState(`${user.name} has no second factor.`)),
      tap(removeFactor),
      tap(endEveryLogin),
      nameColleague,
    ),
  ),
)

async function hasOwnFactor(_: unknown, { db, actor }: Context): Promise<boolean> {
  return (await db.user.count({ where: { id: getUserId(actor) ?? 0, totpKey: { not: null } } })) > 0
}

async function storeRequirement(_: unknown, { db }: WriteContext): Promise<{ without: number }> {
  await db.shop.updateMany({ data: { requireSecondFactor: true } })
  return { without: await db.user.count({ where: { role: 'staff', totpKey: null } }) }
}

async function dropRequirement(_: unknown, { db }: WriteContext): Promise<void> {
  await db.shop.updateMany({ data: { requireSecondFactor: false } })
}

export const requireSecondFactor = transaction(
  pipe(
    tap(lockSettings),
    guard(
      hasOwnFactor,
      () => new WrongState('Set up your own second factor before you require one.'),
    ),
    storeRequirement,
  ),
)

export const waiveSecondFactor = transaction(dropRequirement)
