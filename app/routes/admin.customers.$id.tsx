import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCustomer, getCustomer } from '~/business/admin/customers'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { AddressesCard, SummaryCard } from '~/ui/admin/customers/customer-cards'
import { CustomerOrders } from '~/ui/admin/customers/customer-orders'
import { ErasureCard, ExportCard } from '~/ui/admin/customers/personal-data'
import { EmptyState } from '~/ui/empty-state'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

// Without the name, which would outlast an erasure in the browser's history.
export const meta = () => adminMeta('Customer')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCustomer(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCustomer(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/customers',
    confirm: ({ hadAccount, orders }) =>
      orders === 0
        ? 'Erased the customer’s account.'
        : `Erased the customer’s ${hadAccount ? 'account, and their ' : ''}details from ${formatCount(orders, 'order')}. Invoices are kept.`,
  })

export default function Customer() {
  const customer = useLoaderData<typeof loader>()
  const { id, name, email, orders, page, pageCount, addresses, erasure } = customer
  return (
    <AdminPage title={name || email} back={{ to: '/admin/customers', label: 'Customers' }}>
      <SummaryCard {...customer} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[3fr_2fr]">
        <div className="grid grid-cols-1 gap-6">
          {orders.length > 0 ? (
            <CustomerOrders orders={orders} />
          ) : (
            <EmptyState title="No orders yet" icon="bag" />
          )}
          <Pagination page={page} pageCount={pageCount} />
          {addresses.length > 0 && <AddressesCard addresses={addresses} />}
        </div>
        <div className="grid grid-cols-1 gap-6">
          <ExportCard id={id} />
          <ErasureCard email={email} erasure={erasure} />
        </div>
      </div>
    </AdminPage>
  )
}
