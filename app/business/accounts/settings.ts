import * as z from 'zod'
import { isOwner, type WithMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { checkbox } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { getMember, requireMember } from '~/business/core/permissions'
import { canSendMail } from '~/business/mail/get-mail-status'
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
import { cancelEmailChange, findRequestedEmail, requestEmailChange } from './change-email'
import {
  checkPassword,
  hashNewPassword,
  holdUser,
  newPassword,
  passwordForm,
  personName,
} from './credentials'
import { deleteUser } from './delete-user'
import { markBrowser } from './known-browsers'
import { createLogin, endOtherLogins, whereOtherLogins } from './logins'
import { replacePassword } from './users'

const profileForm = z.object({ name: personName, wantsGift: checkbox })

async function storeProfile(
  { member, name, wantsGift }: WithMember & z.output<typeof profileForm>,
  { db }: WriteContext,
): Promise<void> {
  await db.user.updateMany({ where: { id: member.id }, data: { name, wantsGift } })
}

function countOtherLogins({ member }: WithMember, context: Context): Promise<number> {
  const where = { ...whereOtherLogins({ user: member }, context), expiresAt: { gt: context.now() } }
  return context.db.login.count({ where })
}

const canBeDeleted = (_: unknown, { actor }: Context): boolean => !isOwner(actor)

const checkOwnPassword = pipe(assign({ member: getMember }), checkPassword)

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

const signOutOthers = pipe(collect({ user: getMember }), transaction(endOtherLogins))

const deleteAccount = pipe(
  guard(canBeDeleted, () => new WrongState(say('The owner’s account cannot be deleted.'))),
  withSchema(passwordForm)(pipe(checkOwnPassword, transaction(pipe(tap(holdUser), deleteUser)))),
)

export const getAccountSettings = pipe(
  collect({ member: getMember, canBeDeleted }),
  assign({ otherLogins: countOtherLogins, requestedEmail: findRequestedEmail, canSendMail }),
)

export const changeAccountSettings = pipe(
  requireMember,
  match('intent', {
    saveProfile,
    changePassword,
    changeEmail: requestEmailChange,
    cancelEmailChange,
    signOutOthers,
    deleteAccount,
  }),
)
