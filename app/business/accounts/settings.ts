import * as z from 'zod'
import { isOwner, type WithMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { checkbox } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { getMember, requireMember } from '~/business/core/permissions'
import { hashToken } from '~/business/core/tokens'
import {
  assign,
  collect,
  guard,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import {
  authenticate,
  currentPassword,
  hashNewPassword,
  holdUser,
  newPassword,
  personName,
} from './credentials'
import { deleteUser } from './delete-user'
import { markBrowser } from './known-browsers'
import { createLogin } from './logins'
import { replacePassword } from './users'

const profileForm = z.object({ name: personName, wantsGift: checkbox })
const passwordForm = z.object({ password: currentPassword })

async function storeProfile(
  { member, name, wantsGift }: WithMember & z.output<typeof profileForm>,
  { db }: WriteContext,
): Promise<void> {
  await db.user.updateMany({ where: { id: member.id }, data: { name, wantsGift } })
}

function whereOtherLogins({ member }: WithMember, { visitor }: Context) {
  return { userId: member.id, tokenHash: { not: hashToken(visitor.loginToken ?? '') } }
}

function countOtherLogins(asker: WithMember, context: Context): Promise<number> {
  const where = { ...whereOtherLogins(asker, context), expiresAt: { gt: context.now() } }
  return context.db.login.count({ where })
}

async function endOtherLogins(asker: WithMember, context: WriteContext): Promise<void> {
  await context.db.login.deleteMany({ where: whereOtherLogins(asker, context) })
}

const readOwnEmail = ({ member }: WithMember): string => member.email
const canBeDeleted = (_: unknown, { actor }: Context): boolean => !isOwner(actor)

const checkOwnPassword = pipe(
  assign({ member: getMember }),
  assign({ email: readOwnEmail }),
  assign({ user: authenticate }),
)

const saveProfile = withSchema(profileForm)(
  pipe(assign({ member: getMember }), transaction(storeProfile)),
)

/** This browser gets a new login too, in case it is its cookie that was stolen. */
const changePassword = withSchema(passwordForm.extend({ newPassword }))(
  pipe(
    checkOwnPassword,
    assign({ passwordHash: hashNewPassword }),
    transaction(
      pipe(
        tap(holdUser),
        tap(replacePassword),
        collect({ loginToken: createLogin, browserMarks: markBrowser }),
      ),
    ),
  ),
)

const signOutOthers = pipe(collect({ member: getMember }), transaction(endOtherLogins))

const deleteAccount = pipe(
  guard(canBeDeleted, () => new WrongState(say('The owner’s account cannot be deleted.'))),
  withSchema(passwordForm)(pipe(checkOwnPassword, transaction(pipe(tap(holdUser), deleteUser)))),
)

export const getAccountSettings = pipe(
  collect({ member: getMember, canBeDeleted }),
  assign({ otherLogins: countOtherLogins }),
)

export const changeAccountSettings = pipe(
  requireMember,
  match('intent', { saveProfile, changePassword, signOutOthers, deleteAccount }),
)
