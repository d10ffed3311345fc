// As in account-mail.ts, none of these quotes what was typed.
import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { queueMail } from '~/business/mail/queue-mail'
import type { WithUser } from './credentials'
import { createLink } from './links'

export type EmailChange = WithUser & { newEmail: string }

export async function sendChangeLink(
  { user, newEmail }: EmailChange,
  context: WriteContext,
): Promise<void> {
  const shop = context.shop.name
  const url = await createLink(
    { purpose: 'changeEmail', userId: user.id, email: newEmail },
    context,
  )
  await queueMail(
    {
      kind: 'emailChange',
      secret: true,
      to: newEmail,
      userId: user.id,
      subject: say('Confirm your new email address for {shop}', { shop }),
      body: [
        {
          text: say('Someone asked to use this email address for their account at {shop}.', {
            shop,
          }),
        },
        { label: say('Confirm your new email'), url },
        { text: say('The link works once, for a day. If it was not you, you can ignore this.') },
      ],
    },
    context,
  )
}

export function tellOfRequest({ user }: WithUser, context: WriteContext): Promise<void> {
  const shop = context.shop.name
  return queueMail(
    {
      kind: 'emailChangeAsked',
      to: user.email,
      userId: user.id,
      subject: say('Your email address at {shop} is about to change', { shop }),
      body: [
        {
          text: say(
            'Someone who knows your password asked to move your account to another email address. If it was not you, choose a new password now: that stops the change.',
          ),
        },
        {
          label: say('Choose a new password'),
          url: `${context.publicUrl}/account/forgot-password`,
        },
      ],
    },
    context,
  )
}

export function tellOfChange({ user }: WithUser, context: WriteContext): Promise<void> {
  const shop = context.shop.name
  return queueMail(
    {
      kind: 'emailChanged',
      to: user.email,
      userId: user.id,
      subject: say('Your email address at {shop} has changed', { shop }),
      body: [
        {
          text: say(
            'Your account now has another email address, and this one no longer signs in. If it was not you, contact {shop} at once.',
            { shop },
          ),
        },
      ],
    },
    context,
  )
}
