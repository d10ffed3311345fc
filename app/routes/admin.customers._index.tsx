import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { listCustomers } from '~/business/admin/customers'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CustomerFilters } from '~/ui/admin/customers/customer-filters'
import { CustomerTable } from '~/ui/admin/customers/customer-table'
import { ButtonLink } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import { Notice } from '~/ui/notice'
import { Pagination } from '~/ui/pagination'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Customers')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listCustomers(inputFrom(args), await contextFrom(args)), args)

export default function Customers() {
  const { q, sort, page, pageCount, customers, isCounting } = useLoaderData<typeof loader>()
  if (customers.length === 0 && !q && page === 1 && !isCounting) {
    return (
      <AdminPage title="Customers">
        <EmptyState title="No customers yet" icon="user">
          Everyone who orders or signs up appears here.
        </EmptyState>
      </AdminPage>
    )
  }

  const showAll = (
    <ButtonLink to="/admin/customers" variant="secondary">
      Show all customers
    </ButtonLink>
  )
  return (
    <AdminPage
      title="Customers"
      description="Everyone with an order or an account. Total spent is what they paid, less refunds."
    >
      {isCounting && (
        <Notice tone="info">
          The shop is still counting, so some customers may be missing or out of date. Reload in a
          minute.
        </Notice>
      )}
      <CustomerFilters key={`${sort} ${q}`} q={q} sort={sort} />
      {customers.length > 0 ? (
        <CustomerTable customers={customers} />
      ) : (
        <EmptyState title="No customers match" icon="search" action={showAll}>
          Search by the start of a name, an email address or a company.
        </EmptyState>
      )}
      <Pagination page={page} pageCount={pageCount} />
    </AdminPage>
  )
}
