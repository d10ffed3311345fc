import type { LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getInvoice } from '~/business/admin/orders'
import { adminMeta } from '~/ui/admin/admin-meta'
import { MissingDetails } from '~/ui/admin/invoices/missing-details'
import { Invoice } from '~/ui/admin/orders/invoice'
import { Button, ButtonLink } from '~/ui/button'
import { useHydrated } from '~/ui/use-hydrated'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  adminMeta(data?.invoice.words.title ?? 'Invoice')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getInvoice(inputFrom(args), await contextFrom(args)), args)

export default function InvoicePage() {
  const { order, invoice } = useLoaderData<typeof loader>()
  const isHydrated = useHydrated()
  return (
    <>
      <div className="mb-6 flex flex-wrap items-center justify-between gap-4 print:hidden">
        <ButtonLink to={`/admin/orders/${order.number}`} variant="secondary">
          Back to the order
        </ButtonLink>
        {isHydrated ? (
          <Button type="button" onClick={() => window.print()}>
            Print
          </Button>
        ) : (
          <p className="text-sm text-muted">Print from your browser’s menu.</p>
        )}
        {invoice.lacksDetails && <MissingDetails />}
      </div>
      <Invoice order={order} invoice={invoice} />
    </>
  )
}
