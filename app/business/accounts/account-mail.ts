// None of these quotes what was typed into a form, so no one can use them to write to a stranger.
import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { queueMail } from '~/business/mail/queue-mail'
import { createLink } from './links'

export type VerifiedEmail = string & { readonly brand: 'VerifiedEmail' }

interface Recipient<Email extends string = string> {
  user: { id: number; email: Email }
}

export async function sendVerificationLink(
  { user }: Recipient,
  context: WriteContext,
): Promise<void> {
  const url = await createLink({ purpose: 'verify', userId: user.id }, context)
  await queueMail(
    {
      kind: 'verification',
      secret: true,
      to: user.email,
      subject: say('Confirm your email address for {shop}', { shop: context.shop.name }),
      body: [
        {
          text: say('This email address was given for an account at {shop}.', {
            shop: context.shop.name,
          }),
        },
        { label: say('Confirm your email'), url },
        {
          text: say(
            'The link works once, for a day. If you did not sign up, you can ignore this: an account sees none of your orders until you confirm it.',
          ),
        },
      ],
    },
    context,
  )
}

export function sendAccountReminder({ user }: Recipient, context: WriteContext): Promise<void> {
  const { shop, publicUrl } = context
  return queueMail(
    {
      kind: 'accountExists',
      to: user.email,
      subject: say('You already have an account at {shop}', { shop: shop.name }),
      body: [
        {
          text: say(
            'Someone tried to sign up with this email address. It already has an account, and its password has not changed.',
          ),
        },
        { label: say('Sign in'), url: `${publicUrl}/account/sign-in` },
        { text: say('If you have forgotten the password, that page helps you choose a new one.') },
      ],
    },
    context,
  )
}

export async function sendResetLink(
  { user }: Recipient<VerifiedEmail>,
  context: WriteContext,
): Promise<void> {
  const url = await createLink({ purpose: 'reset', userId: user.id }, context)
  await queueMail(
    {
      kind: 'passwordReset',
      secret: true,
      to: user.email,
      subject: say('Reset your password for {shop}', { shop: context.shop.name }),
      body: [
        {
          text: say('Someone asked to reset the password of your account at {shop}.', {
            shop: context.shop.name,
          }),
        },
        { label: say('Choose a new password'), url },
        {
          text: say(
            'The link works once, for an hour. If it was not you, your password stays as it is.',
          ),
        },
      ],
    },
    context,
  )
}

/** The password that was typed at sign-up is not kept: anyone could have typed it. */
export async function sendFirstPasswordLink(
  { user }: Recipient,
  context: WriteContext,
): Promise<void> {
  const url = await createLink({ purpose: 'reset', userId: user.id }, context)
  await queueMail(
    {
      kind: 'passwordReset',
      secret: true,
      to: user.email,
      subject: say('Choose a password for {shop}', { shop: context.shop.name }),
      body: [
        {
          text: say(
            '{shop} has moved to a new site, and your account has come along. It has no password yet.',
            { shop: context.shop.name },
          ),
        },
        { label: say('Choose a password'), url },
        {
          text: say(
            'The link works once, for an hour. If you did not ask for it, you can ignore it.',
          ),
        },
      ],
    },
    context,
  )
}
