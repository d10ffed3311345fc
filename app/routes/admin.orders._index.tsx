import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData, useLocation } from '@remix-run/react'
import { changeManyOrders, listOrders } from '~/business/admin/orders'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CancelQuestion, OrderSelection, Outcomes } from '~/ui/admin/orders/many-orders'
import { OrderFilters } from '~/ui/admin/orders/order-filters'
import { ButtonLink, styleButton } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  loaderResponseOrThrow,
  wordOutcomes,
} from '~/web'

export const meta = () => adminMeta('Orders')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listOrders(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    wordOutcomes(await changeManyOrders(await formFrom(args), await contextFrom(args)), args),
    args,
    {
      redirectTo: (done) =>
        'numbers' in done
          ? `/admin/orders/slips?${done.numbers.map((number) => `numbers[]=${number}`).join('&')}`
          : null,
    },
  )

const NEW_ORDER = <ButtonLink to="/admin/orders/new">New order</ButtonLink>

export default function Orders() {
  const reply = useActionData<typeof action>()
  const done = reply?.success ? reply.data : undefined
  const { key, search } = useLocation()
  const { filter, orders, isFirstPage, next, timeZone } = useLoaderData<typeof loader>()
  const chosen = Object.entries(filter).filter(([, value]) => value)
  const query = new URLSearchParams(chosen).toString()
  if (orders.length === 0 && !query && isFirstPage) {
    return (
      <AdminPage title="Orders" actions={NEW_ORDER}>
        <EmptyState title="No orders yet" icon="bag">
          Each appears here as soon as it is placed.
        </EmptyState>
      </AdminPage>
    )
  }

  if (done && 'orders' in done) {
    return (
      <AdminPage title="Orders">
        <CancelQuestion orders={done.orders} back={`/admin/orders${search}`} />
      </AdminPage>
    )
  }

  const download = (
    <a href={`/admin/orders/export?${query}`} className={styleButton({ variant: 'secondary' })}>
      {query ? 'Export these as CSV' : 'Export all as CSV'}
    </a>
  )
  const showAll = (
    <ButtonLink to="/admin/orders" variant="secondary">
      Show all orders
    </ButtonLink>
  )
  return (
    <AdminPage
      title="Orders"
      description={`Times are in ${timeZone}.`}
      actions={
        <>
          {orders.length > 0 && download}
          {NEW_ORDER}
        </>
      }
    >
      {done && 'outcomes' in done && <Outcomes outcomes={done.outcomes} />}
      <OrderFilters key={query} {...filter} />
      {orders.length > 0 ? (
        <OrderSelection key={key} orders={orders} />
      ) : (
        <EmptyState title="No orders match" icon="search" action={showAll}>
          Search by a whole order number, or by the start of an email address or a name.
        </EmptyState>
      )}
      {(next || !isFirstPage) && (
        <nav aria-label="Pages" className="flex gap-3">
          {!isFirstPage && (
            <ButtonLink to={`?${query}`} variant="secondary">
              Back to the newest
            </ButtonLink>
          )}
          {next && (
            <ButtonLink
              to={`?${new URLSearchParams([...chosen, ['before', String(next)]])}`}
              rel="next"
              variant="secondary"
              className="ml-auto"
            >
              Next page
            </ButtonLink>
          )}
        </nav>
      )}
    </AdminPage>
  )
}
