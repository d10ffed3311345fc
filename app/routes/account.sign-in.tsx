import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getSignInPage, signIn } from '~/business/accounts'
import { AccountPanel } from '~/ui/account/account-panel'
import { CodeStep } from '~/ui/account/code-step'
import { EmailField, PasswordField } from '~/ui/account/fields'
import { useKeepingNext } from '~/ui/account/links'
import { Button } from '~/ui/button'
import { Confirmation } from '~/ui/confirmation'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { Notice } from '~/ui/notice'
import { PathLink } from '~/ui/path-link'
import { say, Sentence, useTranslator } from '~/ui/translate'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  keepSession,
  loaderResponseOrThrow,
  toLandingPath,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getSignInPage({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await signIn(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepSession,
    redirectTo: (session) => toLandingPath(session, inputFrom(args).next),
  })

export const meta: MetaFunction = ({ matches }) => describePage(matches, { title: say('Sign in') })

export default function SignInPage() {
  const t = useTranslator()
  const { canSendMail, hasImportedAccounts, awaitsCode } = useLoaderData<typeof loader>()
  const signUpPath = useKeepingNext('/account/sign-up')
  if (awaitsCode) return <CodeStep />

  const thanks = t('Thank you. If this email address is new to us, you can sign in now.')
  const confirmations = new Map([
    ['signUp', canSendMail ? `${thanks} ${t('We have also sent you an email.')}` : thanks],
    ['deleteAccount', t('Your account has been deleted.')],
    ['confirmEmail', t('Your email address is changed. Sign in with the new one.')],
  ])
  return (
    <AccountPanel
      title={t('Sign in')}
      footer={
        <p>
          {t('New here?')}{' '}
          <PathLink to={signUpPath} className="link">
            {t('Create an account')}
          </PathLink>
        </p>
      }
    >
      <Confirmation messages={confirmations} />
      {hasImportedAccounts && (
        <Notice tone="info">
          <Sentence
            text="Were you a customer on our old site? Passwords did not move with us, so please <link>choose a new one</link> first."
            values={{ link: <PathLink to="/account/forgot-password" className="link" /> }}
          />
        </Notice>
      )}
      <IntentForm intent="signIn">
        <EmailField />
        <PasswordField />
        <Button>{t('Sign in')}</Button>
      </IntentForm>
      <PathLink to="/account/forgot-password" className="link justify-self-center text-sm">
        {t('Forgot your password?')}
      </PathLink>
    </AccountPanel>
  )
}
