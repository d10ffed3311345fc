import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeOrder, getOrderDetails } from '~/business/admin/orders'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { DocumentsCard } from '~/ui/admin/invoices/documents-card'
import { CustomerCard } from '~/ui/admin/orders/customer-card'
import { OrderActions, OrderAlert } from '~/ui/admin/orders/order-actions'
import { OrderItems } from '~/ui/admin/orders/order-items'
import { PaymentList } from '~/ui/admin/orders/payment-list'
import { RefundForms } from '~/ui/admin/orders/refund-forms'
import { ResendCard } from '~/ui/admin/orders/resend-card'
import { ShipmentsCard } from '~/ui/admin/orders/shipments-card'
import { StaffNotes } from '~/ui/admin/orders/staff-notes'
import { TestBadge } from '~/ui/admin/orders/test-badge'
import { Timeline } from '~/ui/admin/orders/timeline'
import { OrderWithdrawals } from '~/ui/admin/withdrawals/withdrawal-card'
import { Badge } from '~/ui/badge'
import { ButtonLink } from '~/ui/button'
import { Notice } from '~/ui/notice'
import { StatusBadge } from '~/ui/order/status-badge'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction = ({ params }) => adminMeta(`Order ${params.number}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getOrderDetails(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeOrder(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ number }) => `/admin/orders/${number}`,
    confirm: ({ message }) => message,
  })

export default function OrderPage() {
  const details = useLoaderData<typeof loader>()
  const { order, work, timeline } = details
  return (
    <AdminPage
      key={order.number}
      title={`Order ${order.number}`}
      description={
        <>
          <StatusBadge status={order.status} delivery={order.delivery} />{' '}
          {order.status === 'paid' && order.shipments.length > 0 && (
            <Badge tone="info">Partly shipped</Badge>
          )}{' '}
          <TestBadge testMode={work.testMode} /> Placed {timeline[0]?.time} ({work.timeZone})
        </>
      }
      back={{ to: '/admin/orders', label: 'Orders' }}
      actions={
        <>
          {order.delivery !== 'none' && order.status !== 'cancelled' && (
            <ButtonLink to={`/admin/orders/slips?numbers[]=${order.number}`} variant="secondary">
              Packing slip
            </ButtonLink>
          )}
          <ButtonLink to={`/admin/orders/${order.number}/invoice`} variant="secondary">
            Invoice
          </ButtonLink>
        </>
      }
    >
      {work.alert !== null && <OrderAlert alert={work.alert} />}
      {work.isVoided && (
        <Notice>
          The payment page never opened, so this order was voided. The shopper kept their cart, and
          got no mail.
        </Notice>
      )}
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[3fr_2fr]">
        <div className="grid min-w-0 grid-cols-1 gap-6">
          <OrderWithdrawals {...details} />
          <OrderActions {...details} />
          <ShipmentsCard {...details} />
          <OrderItems order={order} />
          <PaymentList {...details} />
          {work.allowed.includes('refund') && <RefundForms {...details} />}
        </div>
        <div className="grid min-w-0 grid-cols-1 gap-6">
          <CustomerCard {...details} />
          <StaffNotes {...details} />
          <DocumentsCard {...details} />
          <ResendCard {...details} />
          <Timeline timeline={timeline} />
        </div>
      </div>
    </AdminPage>
  )
}
