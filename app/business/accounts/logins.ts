import type { Context, WriteContext } from '~/business/core/context'
import { addTime, DAY, MINUTE } from '~/business/core/time'
import { createToken, hashToken } from '~/business/core/tokens'
import { branch, collect, map, named, pipe, tap, type UnpackData } from '~/compose/with-context'
import type { WithUser } from './credentials'
import { markBrowser } from './known-browsers'
import { mergeCarts } from './merge-carts'

const LIFETIME = 30 * DAY
const TIME_FOR_CODE = 10 * MINUTE

type Holder = { user: { id: number } }

/** Gives the token for the browser to keep. Only its hash is stored. */
async function storeLogin({ user }: Holder, awaitsCode: boolean, { db, now }: WriteContext) {
  const token = createToken(32)
  await db.login.create({
    data: {
      tokenHash: hashToken(token),
      userId: user.id,
      awaitsCode,
      createdAt: now(),
      expiresAt: addTime(now(), awaitsCode ? TIME_FOR_CODE : LIFETIME),
    },
  })
  return token
}

export const createLogin = (holder: WithUser, context: WriteContext): Promise<string> =>
  storeLogin(holder, false, context)

export function whereThisLogin({ visitor }: Context): { tokenHash: string } {
  return { tokenHash: hashToken(visitor.loginToken ?? '') }
}

export function whereOtherLogins({ user }: Holder, context: Context) {
  return { userId: user.id, NOT: whereThisLogin(context) }
}

export async function endThisLogin(_: unknown, context: WriteContext): Promise<void> {
  if (!context.visitor.loginToken) return
  await context.db.login.deleteMany({ where: whereThisLogin(context) })
}

export async function endOtherLogins(holder: Holder, context: WriteContext): Promise<void> {
  await context.db.login.deleteMany({ where: whereOtherLogins(holder, context) })
}

export async function endEveryLogin({ user }: WithUser, { db }: WriteContext): Promise<void> {
  await db.login.deleteMany({ where: { userId: user.id } })
}

/** Whose code this browser is being asked for, if anyone's. */
export async function findWaitingUser(_: unknown, context: Context) {
  if (!context.visitor.loginToken) return null
  const login = await context.db.login.findUnique({
    where: { ...whereThisLogin(context), awaitsCode: true, expiresAt: { gt: context.now() } },
    include: { user: true },
  })
  return login?.user ?? null
}

/** Only for someone who has shown all that their account asks for. */
export const openSession = named(
  'openSession',
  map(
    collect({ loginToken: createLogin, browserMarks: markBrowser, cart: mergeCarts }),
    ({ loginToken, browserMarks, cart }, { user }) => ({
      loginToken,
      browserMarks,
      cartToken: cart?.token ?? null,
      cartChanged: Boolean(cart?.notices.length),
      role: user.role,
      awaitsCode: false,
    }),
  ),
)

export type Session = UnpackData<typeof openSession>

/** The browser stays a guest's, with the cart and the marks that it had. */
async function askForCode({ user }: WithUser, context: WriteContext): Promise<Session> {
  const { browserMarks, cartToken } = context.visitor
  return {
    loginToken: await storeLogin({ user }, true, context),
    browserMarks: browserMarks ?? '',
    cartToken,
    cartChanged: false,
    role: user.role,
    awaitsCode: true,
  }
}

/** A second factor may have been set up since the user was read. */
function rereadUser({ user }: WithUser, { db }: WriteContext) {
  return db.user.findUniqueOrThrow({ where: { id: user.id } })
}

/** Signs this browser in, in place of whoever was. Every way in ends here, so none goes round a second factor. */
export const startSession = named(
  'startSession',
  branch(
    pipe(tap(endThisLogin), collect({ user: rereadUser })),
    ({ user }) => (user.totpKey === null ? 'passwordOnly' : 'secondFactor'),
    { passwordOnly: openSession, secondFactor: askForCode },
  ),
)
