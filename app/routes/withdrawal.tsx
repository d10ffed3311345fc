import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { getWithdrawalForm, withdraw } from '~/business/orders'
import { AccountPanel } from '~/ui/account/account-panel'
import { LegalPageLink } from '~/ui/law/legal-page-link'
import { StatementForm, StatementReceipt, StatementReview } from '~/ui/law/withdrawal-steps'
import { describePage } from '~/ui/layout/describe-page'
import { useLayout } from '~/ui/layout/layout-data'
import { say, useTranslator } from '~/ui/translate'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getWithdrawalForm(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await withdraw(await formFrom(args), await contextFrom(args)), args)

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Withdraw from a contract') })

export default function WithdrawalPage() {
  const t = useTranslator()
  const { shop, law } = useLayout()
  const prefilled = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  const step = reply?.success ? reply.data : null
  const notice = law.pages.find(({ kind }) => kind === 'withdrawal')
  return (
    <AccountPanel
      title={t('Withdraw from a contract')}
      footer={
        <>
          {notice && <LegalPageLink {...notice} />}
          {shop.email && (
            <p>{t('You can also withdraw by writing to {email}.', { email: shop.email })}</p>
          )}
        </>
      }
    >
      {step?.intent === 'confirmWithdrawal' ? (
        <StatementReceipt {...step} />
      ) : step?.intent === 'reviewWithdrawal' ? (
        <StatementReview {...step} />
      ) : (
        <StatementForm {...(step ?? prefilled)} />
      )}
    </AccountPanel>
  )
}
