import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { restoreCart } from '~/business/checkout'
import { getOrderPage } from '~/business/orders'
import { DateTime } from '~/ui/date-time'
import { PageErrors } from '~/ui/form/form-errors'
import { WithdrawalLink } from '~/ui/law/withdrawal-link'
import { describePage } from '~/ui/layout/describe-page'
import { OrderDelivery } from '~/ui/order/order-delivery'
import { OrderDocuments } from '~/ui/order/order-documents'
import { OrderShipments } from '~/ui/order/order-shipments'
import { OrderStatus } from '~/ui/order/order-status'
import { OrderSummary } from '~/ui/order/order-summary'
import { PageHeader } from '~/ui/page-header'
import { say, Sentence, useTranslator } from '~/ui/translate'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  keepCart,
  loaderResponseOrThrow,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getOrderPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await restoreCart(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepCart,
    redirectTo: '/cart',
  })

export const meta: MetaFunction<typeof loader> = ({ data, matches }) =>
  describePage(matches, { title: data && say('Order {number}', { number: data.order.number }) })

export default function OrderPage() {
  const t = useTranslator()
  const { order, documents } = useLoaderData<typeof loader>()
  const isOpen =
    order.status === 'paid' || (order.status === 'awaiting_payment' && !order.paymentUrl)
  return (
    <>
      <PageHeader
        title={isOpen ? t('Thank you for your order') : t('Your order')}
        description={
          <Sentence
            text="Order <b>{number}</b>, placed on <date></date>. Keep this page’s link to follow it."
            values={{
              b: <strong className="text-ink" />,
              number: order.number,
              date: <DateTime value={order.createdAt} />,
            }}
          />
        }
      />
      <div className="grid items-start gap-x-12 gap-y-5 lg:grid-cols-[1fr_23rem]">
        <div className="grid min-w-0 gap-5">
          <OrderStatus order={order} />
          <OrderShipments order={order} />
          <OrderDelivery order={order} />
          <OrderDocuments documents={documents} />
          {!['cancelled', 'refunded'].includes(order.status) && (
            <WithdrawalLink order={order.number} className="justify-self-start" />
          )}
        </div>
        <OrderSummary order={order} />
        <PageErrors />
      </div>
    </>
  )
}
