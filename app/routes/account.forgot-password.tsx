import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { requestPasswordReset } from '~/business/accounts'
import { getMailStatus } from '~/business/mail'
import { AccountPanel } from '~/ui/account/account-panel'
import { EmailField } from '~/ui/account/fields'
import { Button } from '~/ui/button'
import { Confirmation } from '~/ui/confirmation'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { Notice } from '~/ui/notice'
import { PathLink } from '~/ui/path-link'
import { say, Sentence, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getMailStatus({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await requestPasswordReset(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/account/forgot-password?done=requestReset',
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Forgot your password?') })

const CONFIRMATIONS = new Map([
  [
    'requestReset',
    say(
      'If that is the confirmed email of an account, we have sent it a link that works for an hour.',
    ),
  ],
])

export default function ForgotPasswordPage() {
  const t = useTranslator()
  const { canSendMail } = useLoaderData<typeof loader>()
  return (
    <AccountPanel
      title={t('Forgot your password?')}
      description={t('Enter your email to get a link that lets you choose a new password.')}
      footer={
        <p>
          <Sentence
            text="Never confirmed your email? Then <link>sign up again</link>, and follow the link in the email to start afresh."
            values={{ link: <PathLink to="/account/sign-up" className="link" /> }}
          />
        </p>
      }
    >
      <Confirmation messages={CONFIRMATIONS} />
      {!canSendMail && (
        <Notice tone="warning">
          {t(
            'This shop cannot send email yet. Ask for the link here, then contact the shop to get it.',
          )}
        </Notice>
      )}
      <IntentForm intent="requestPasswordReset">
        <EmailField />
        <Button>{t('Send the link')}</Button>
      </IntentForm>
    </AccountPanel>
  )
}
