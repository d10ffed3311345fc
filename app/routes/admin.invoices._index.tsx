import type { LoaderFunctionArgs } from '@remix-run/node'
import { Form, useLoaderData } from '@remix-run/react'
import { listInvoices } from '~/business/admin/invoices'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { InvoiceTable } from '~/ui/admin/invoices/invoice-table'
import { MissingDetails } from '~/ui/admin/invoices/missing-details'
import { Button, ButtonLink } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import { TextField } from '~/ui/form/text-field'
import { Pagination } from '~/ui/pagination'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Invoices')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listInvoices(inputFrom(args), await contextFrom(args)), args)

export default function Invoices() {
  const { q, documents, page, pageCount, hasBusinessDetails } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Invoices"
      description="An order gets its invoice when it is paid, and a credit note for each refund."
      actions={
        <ButtonLink to="/admin/invoices/settings" variant="secondary">
          Numbers and closing note
        </ButtonLink>
      }
    >
      {!hasBusinessDetails && <MissingDetails />}
      <Form key={q} role="search" aria-label="Invoices" className="flex items-end gap-3">
        <TextField
          name="q"
          type="search"
          label="Invoice or order number"
          defaultValue={q}
          className="max-w-sm min-w-0 grow"
        />
        <Button variant="secondary">Search</Button>
      </Form>
      {documents.length > 0 ? (
        <InvoiceTable documents={documents} />
      ) : (
        <EmptyState title={q ? 'No invoice matches' : 'No invoices yet'} icon="search">
          {q
            ? 'Enter the whole number, with its prefix.'
            : 'If you are moving in from another system, set the first number before the first sale.'}
        </EmptyState>
      )}
      <Pagination page={page} pageCount={pageCount} />
    </AdminPage>
  )
}
