import type { ActionFunctionArgs, MetaFunction } from '@remix-run/node'
import { signUp } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { EmailField, GiftField, NameField, NewPasswordField } from '~/ui/account/fields'
import { useKeepingNext } from '~/ui/account/links'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { PathLink } from '~/ui/path-link'
import { say, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, formFrom, inputFrom, toLocalPath } from '~/web'

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await signUp(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: `/account/sign-in?done=signUp&next=${encodeURIComponent(toLocalPath(inputFrom(args).next, '/account'))}`,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Create an account') })

export default function SignUpPage() {
  const t = useTranslator()
  return (
    <AccountPanel
      title={t('Create an account')}
      description={t('Keep your orders, your addresses and your cart in one place.')}
      footer={
        <p>
          {t('Already have one?')}{' '}
          <PathLink to={useKeepingNext('/account/sign-in')} className="link">
            {t('Sign in')}
          </PathLink>
        </p>
      }
    >
      <IntentForm intent="signUp">
        <NameField />
        <EmailField />
        <NewPasswordField />
        <GiftField />
        <Button>{t('Create account')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
