import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeWithdrawal, getWithdrawal } from '~/business/admin/withdrawals'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { OrderItems } from '~/ui/admin/orders/order-items'
import { OrderTable } from '~/ui/admin/orders/order-table'
import { RefundForms } from '~/ui/admin/orders/refund-forms'
import { MeantOrder } from '~/ui/admin/withdrawals/meant-order'
import { WithdrawalCard } from '~/ui/admin/withdrawals/withdrawal-card'
import { Button } from '~/ui/button'
import { IntentForm } from '~/ui/form/intent-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction = ({ params }) => adminMeta(`Withdrawal ${params.id}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getWithdrawal(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeWithdrawal(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ id }) => (id ? `/admin/withdrawals/${id}` : '/admin/withdrawals'),
    confirm: ({ message }) => message,
  })

export default function WithdrawalPage() {
  const { withdrawal, details, candidates } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      key={withdrawal.id}
      title={`Withdrawal ${withdrawal.id}`}
      back={{ to: '/admin/withdrawals', label: 'Withdrawals' }}
    >
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
        <WithdrawalCard withdrawal={withdrawal} title="What the buyer sent">
          <IntentForm intent={withdrawal.closedAt ? 'reopen' : 'close'}>
            <Button variant="secondary" size="sm" className="justify-self-start">
              {withdrawal.closedAt ? 'Open it again' : 'Mark as done'}
            </Button>
          </IntentForm>
        </WithdrawalCard>
        <MeantOrder withdrawal={withdrawal} details={details} />
        {details && <OrderItems {...details} />}
        {details?.work.allowed.includes('refund') && <RefundForms {...details} />}
      </div>
      {candidates.length > 0 && (
        <section>
          <h2 className="heading mb-3 text-xl">Orders with this email or name</h2>
          <OrderTable orders={candidates} />
        </section>
      )}
      {withdrawal.closedAt && !details && (
        <ConfirmForm intent="delete" label="Delete request">
          <p>This deletes its name, email and text, and your record that it arrived.</p>
        </ConfirmForm>
      )}
    </AdminPage>
  )
}
