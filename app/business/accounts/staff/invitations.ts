import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { email } from '~/business/core/fields'
import { queueMail } from '~/business/mail/queue-mail'
import {
  assign,
  collect,
  fail,
  guard,
  InputError,
  map,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { limitLinkAttempts } from '../attempts'
import { hashNewPassword, newPassword, personName } from '../credentials'
import {
  createLink,
  findLink,
  linkReference,
  refuseLink,
  spendLink,
  type LinkReference,
} from '../links'
import { startSession } from '../logins'
import { handOverEmail } from '../users'

const invitee = z.object({ email })
type Invitee = z.output<typeof invitee>

export function listInvitations(_: unknown, { db, now }: Context) {
  return db.link.findMany({
    where: { purpose: 'invite', expiresAt: { gt: now() } },
    orderBy: { email: 'asc' },
    select: { email: true, expiresAt: true },
  })
}

async function isOutsider({ email }: Invitee, { db }: Context): Promise<boolean> {
  return (await db.user.count({ where: { email, role: { not: 'customer' } } })) === 0
}

async function dropInvitations({ email }: Invitee, { db }: WriteContext): Promise<void> {
  await db.link.deleteMany({ where: { purpose: 'invite', email } })
}

const createInvitation = ({ email }: Invitee, context: WriteContext): Promise<string> =>
  createLink({ purpose: 'invite', email }, context)

function sendInvitation(
  { email, url }: Invitee & { url: string },
  context: WriteContext,
): Promise<void> {
  const { name } = context.shop
  return queueMail(
    {
      kind: 'staffInvitation',
      secret: true,
      to: email,
      subject: `Join the staff of ${name}`,
      body: [
        { text: `The owner of ${name} invites you to help run the shop.` },
        { label: 'Accept the invitation', url },
        { text: 'The link works once, for seven days.' },
      ],
    },
    context,
  )
}

/** Where the shop cannot send the link, the owner gets it to pass on. */
function presentInvitation({ email, url }: Invitee & { url: string }, { mail }: Context) {
  return { email, url: mail.configured ? null : url }
}

export const invite = withSchema(invitee)(
  transaction(
    pipe(
      guard(isOutsider, () => new InputError('This person is already on the staff.', ['email'])),
      tap(dropInvitations),
      assign({ url: createInvitation }),
      tap(sendInvitation),
      presentInvitation,
    ),
  ),
)

export const withdraw = withSchema(invitee)(transaction(tap(dropInvitations)))

async function getInvitation(reference: LinkReference, context: Context) {
  const link = await findLink('invite', reference, context)
  return link?.email ? { ...link, email: link.email } : fail(refuseLink('invite'))
}

/** The email counts as verified: the link went to it, or the owner vouches for its holder. */
function employ(
  { link, name, passwordHash }: { link: Invitee; name: string; passwordHash: string },
  context: WriteContext,
) {
  const staff = { email: link.email, name, passwordHash, verifiedAt: context.now() }
  return handOverEmail({ ...staff, role: 'staff' }, context)
}

export const getInvitationPage = withSchema(linkReference)(
  map(getInvitation, ({ email }) => ({ email })),
)

export const acceptInvitation = withSchema(linkReference.extend({ name: personName, newPassword }))(
  pipe(
    tap(limitLinkAttempts),
    assign({ link: getInvitation }),
    assign({ passwordHash: hashNewPassword }),
    transaction(pipe(tap(spendLink), collect({ user: employ }), startSession)),
  ),
)
