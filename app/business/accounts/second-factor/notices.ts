// Only staff have a second factor, so these are in English, as the admin is.
import type { WriteContext } from '~/business/core/context'
import { queueMail } from '~/business/mail/queue-mail'
import type { WithUser } from '../credentials'

function tell({ user }: WithUser, subject: string, text: string, context: WriteContext) {
  const warning = `If you did not expect this, change your password at ${context.shop.name} and tell the shop’s owner.`
  const body = [{ text }, { text: warning }]
  return queueMail(
    { kind: 'secondFactor', to: user.email, userId: user.id, subject, body },
    context,
  )
}

export function tellOfNewFactor(holder: WithUser, context: WriteContext): Promise<void> {
  const text = 'Signing in now takes a code from the app that was just set up.'
  return tell(holder, 'A second factor was set up for your account', text, context)
}

export function tellOfNewCodes(holder: WithUser, context: WriteContext): Promise<void> {
  const text = 'Your earlier recovery codes no longer work.'
  return tell(holder, 'New recovery codes were made for your account', text, context)
}

export function tellOfRemoval(holder: WithUser, context: WriteContext): Promise<void> {
  const text = 'Signing in no longer takes a code, and your recovery codes no longer work.'
  return tell(holder, 'Your second factor was removed', text, context)
}

export async function tellOfRecovery(holder: WithUser, context: WriteContext): Promise<void> {
  const left = await context.db.recoveryCode.count({ where: { userId: holder.user.id } })
  const text = `Someone signed in to your account with a recovery code. Codes left: ${left}.`
  return tell(holder, 'One of your recovery codes was used', text, context)
}
