import type { ActionFunctionArgs } from '@remix-run/node'
import { signIn } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { EmailField, PasswordField } from '~/ui/account/fields'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { actionResponse, contextFrom, formFrom, inputFrom, keepSession, toLocalPath } from '~/web'

export const meta = () => [{ title: 'Sign in' }]

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await signIn(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepSession,
    redirectTo: ({ role }) =>
      toLocalPath(inputFrom(args).next, role === 'customer' ? '/' : '/admin'),
  })

export default function SignInPage() {
  return (
    <AccountPanel title="Sign in">
      <IntentForm intent="signIn">
        <EmailField />
        <PasswordField />
        <Button>Sign in</Button>
      </IntentForm>
    </AccountPanel>
  )
}
