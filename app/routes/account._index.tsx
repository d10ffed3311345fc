import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeAccount } from '~/business/accounts'
import { getAccountPage } from '~/business/storefront'
import { AccountFrame } from '~/ui/account/account-frame'
import { OrderHistory } from '~/ui/account/order-history'
import { Recommendations } from '~/ui/account/recommendations'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { Notice } from '~/ui/notice'
import { say, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getAccountPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeAccount(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) => `/account?done=${intent}`,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Your orders') })

const CONFIRMATIONS = new Map([
  ['verify', say('Your email is confirmed.')],
  ['resendVerification', say('There is a new link for you. It works for a day.')],
  ['resetPassword', say('Your new password is saved.')],
])

export default function AccountPage() {
  const t = useTranslator()
  const { member, history, recommendations, canSendMail } = useLoaderData<typeof loader>()
  return (
    <>
      <AccountFrame confirmations={CONFIRMATIONS}>
        {!member.verified && (
          <Notice title={t('Confirm your email')}>
            <p className="wrap-anywhere">
              {canSendMail
                ? t('Follow the link that we sent to {email}.', { email: member.email })
                : t('This shop cannot send email yet, so contact it for the link to {email}.', {
                    email: member.email,
                  })}{' '}
              {t(
                'Then you can reset your password, and see the orders that you placed as a guest.',
              )}
            </p>
            <IntentForm intent="resendVerification" className="grid justify-items-start gap-2 pt-2">
              <Button variant="secondary" size="sm">
                {t('Get a new link')}
              </Button>
            </IntentForm>
          </Notice>
        )}
        <OrderHistory {...history} />
      </AccountFrame>
      <Recommendations products={recommendations} />
    </>
  )
}
