import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { acceptInvitation, getInvitationPage } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { KnownEmail, NameField, NewPasswordField } from '~/ui/account/fields'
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
  loaderResponseOrThrow(await getInvitationPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await acceptInvitation(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepSession,
    redirectTo: '/admin',
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Join the staff') })

export default function JoinPage() {
  const t = useTranslator()
  const { email } = useLoaderData<typeof loader>()
  return (
    <AccountPanel
      title={t('Join the staff')}
      description={t(
        'From now on, you sign in as {email} with the password that you choose here.',
        { email },
      )}
    >
      <IntentForm intent="acceptInvitation" hidden={useLinkToken()}>
        <NameField />
        <KnownEmail email={email} />
        <NewPasswordField />
        <Button>{t('Accept the invitation')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
