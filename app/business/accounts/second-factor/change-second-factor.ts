// A new key waits on the login that asked for it, where no other browser can read it, and any old
// key goes on working. It becomes the account's once a code shows that an app has it.
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { getColleague } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import type { WithMember } from '~/business/core/actor'
import {
  assign,
  collect,
  fail,
  guard,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { forgetWrongCodes, limitSetUpAttempts } from '../attempts'
import { checkPassword, holdUser, passwordForm, type WithUser } from '../credentials'
import { endOtherLogins, whereThisLogin } from '../logins'
import { tellOfNewCodes, tellOfNewFactor } from './notices'
import { replaceRecoveryCodes } from './recovery-codes'
import { hasFactor, removeFactor } from './remove-factor'
import { codeForm, refuseAppCode, type Attempt } from './spend-code'
import { createTotpKey, findCodeStep, presentTotpKey } from './totp'

async function storeDraft({ key }: { key: string | null }, context: WriteContext): Promise<void> {
  await context.db.login.updateMany({ where: whereThisLogin(context), data: { draftTotpKey: key } })
}

const dropDraft = (_: unknown, context: WriteContext) => storeDraft({ key: null }, context)

async function takeDraft({ code }: Pick<Attempt, 'code'>, context: WriteContext) {
  const where = { ...whereThisLogin(context), draftTotpKey: { not: null } }
  const [login] = await context.db.login.updateManyAndReturn({
    where,
    data: { awaitsCode: null },
    include: { user: true },
  })
  if (!login?.draftTotpKey)
    return fail(new WrongState('No second factor is being set up in this browser.'))
  await dropDraft(null, context)
  return { code, user: login.user, key: login.draftTotpKey }
}

/** The code that confirms the key is spent too. */
async function adoptKey({ user, key, code }: Attempt & { key: string }, { db, now }: WriteContext) {
  const totpStep = await findCodeStep(key, code, now())
  if (totpStep === null) return fail(refuseAppCode())
  await db.user.updateMany({ where: { id: user.id }, data: { totpKey: key, totpStep } })
}

/** Under the settings' lock, so that the owner cannot turn theirs off while requiring it. */
async function isOptional(_: WithUser, context: WriteContext): Promise<boolean> {
  return !(await lockSettings(null, context)).requireSecondFactor
}

const withPassword = withSchema(passwordForm)(pipe(assign({ member: getColleague }), checkPassword))
const holdFactor = pipe(
  collect({ user: holdUser }),
  guard(hasFactor, () => new WrongState('You have no second factor.')),
)

const start = pipe(withPassword, collect({ key: createTotpKey }), transaction(storeDraft))

const confirm = withSchema(codeForm)(
  pipe(
    tap(limitSetUpAttempts),
    transaction(
      pipe(
        takeDraft,
        tap(adoptKey),
        tap(endOtherLogins),
        tap(forgetWrongCodes),
        tap(tellOfNewFactor),
        collect({ recoveryCodes: replaceRecoveryCodes }),
      ),
    ),
  ),
)

const renewCodes = pipe(
  withPassword,
  transaction(
    pipe(holdFactor, tap(tellOfNewCodes), collect({ recoveryCodes: replaceRecoveryCodes })),
  ),
)

const turnOff = pipe(
  withPassword,
  transaction(
    pipe(
      guard(
        isOptional,
        () => new WrongState('This shop requires a second factor, so it can only be replaced.'),
      ),
      holdFactor,
      removeFactor,
      () => undefined,
    ),
  ),
)

export const changeSecondFactor = pipe(
  tap(getColleague),
  match('intent', { start, confirm, cancel: transaction(dropDraft), renewCodes, turnOff }),
)

async function describeFactor({ member }: WithMember, context: Context) {
  const { db, shop } = context
  const { id, email, hasSecondFactor } = member
  const key = (await db.login.findFirst({ where: whereThisLogin(context) }))?.draftTotpKey
  return {
    email,
    isOn: hasSecondFactor,
    isRequired: shop.requireSecondFactor,
    codesLeft: await db.recoveryCode.count({ where: { userId: id } }),
    draft: key ? await presentTotpKey(key, { shop: shop.name, email }) : null,
  }
}

export const getSecondFactorPage = pipe(collect({ member: getColleague }), describeFactor)
