import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getResetPage, resetPassword } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { KnownEmail, NewPasswordField } from '~/ui/account/fields'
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
  loaderResponseOrThrow(await getResetPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await resetPassword(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepSession,
    redirectTo: '/account?done=resetPassword',
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Choose a new password') })

export default function ResetPasswordPage() {
  const t = useTranslator()
  const { email } = useLoaderData<typeof loader>()
  return (
    <AccountPanel
      title={t('Choose a new password')}
      description={t('For {email}. Every other device will be signed out.', { email })}
    >
      <IntentForm intent="resetPassword" hidden={useLinkToken()}>
        <KnownEmail email={email} />
        <NewPasswordField label={t('New password')} />
        <Button>{t('Save and sign in')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
