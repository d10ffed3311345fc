import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { confirmEmailChange, getEmailChangePage } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { PasswordField } from '~/ui/account/fields'
import { useLinkToken } from '~/ui/account/links'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { say, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getEmailChangePage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await confirmEmailChange(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ isSignedIn }) =>
      `/account/${isSignedIn ? 'settings' : 'sign-in'}?done=confirmEmail`,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Confirm your new email') })

export default function ConfirmEmailPage() {
  const t = useTranslator()
  const { newEmail, isSignedIn } = useLoaderData<typeof loader>()
  return (
    <AccountPanel title={t('Confirm your new email')} description={newEmail}>
      <IntentForm intent="confirmEmailChange" hidden={useLinkToken()}>
        {!isSignedIn && <PasswordField label={t('Your password')} />}
        <Button>{t('Confirm email')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
