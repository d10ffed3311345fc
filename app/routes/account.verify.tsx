import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getVerificationPage, verifyEmail } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { KnownEmail, NameField, NewPasswordField, PasswordField } from '~/ui/account/fields'
import { useLinkToken } from '~/ui/account/links'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { say, useTranslator } from '~/ui/translate'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  keepSession,
  loaderResponseOrThrow,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getVerificationPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await verifyEmail(await formFrom(args), await contextFrom(args)), args, {
    cookies: (done) => (done.intent === 'confirm' ? {} : keepSession(done)),
    redirectTo: '/account?done=verify',
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Confirm your email') })

export default function VerifyPage() {
  const t = useTranslator()
  const { email, isSignedIn, canClaim } = useLoaderData<typeof loader>()
  const link = useLinkToken()
  return (
    <AccountPanel title={t('Confirm your email')} description={email}>
      <IntentForm intent={isSignedIn ? 'confirm' : 'confirmWithPassword'} hidden={link}>
        <KnownEmail email={email} />
        {!isSignedIn && <PasswordField label={t('Your password')} />}
        <Button>{t('Confirm email')}</Button>
      </IntentForm>
      {canClaim && !isSignedIn && (
        <IntentForm
          intent="claim"
          hidden={link}
          className="mt-2 grid gap-4 border-t border-line pt-6"
        >
          <h2 className="heading text-xl">{t('Password not working?')}</h2>
          <p className="text-sm text-muted">
            {t(
              'You may have forgotten it, or someone else may have signed up with your email. Start afresh: the old account and its saved addresses are deleted, and the orders placed with your email come with you.',
            )}
          </p>
          <NameField />
          <KnownEmail email={email} />
          <NewPasswordField label={t('New password')} />
          <Button variant="secondary">{t('Start afresh')}</Button>
        </IntentForm>
      )}
    </AccountPanel>
  )
}
