import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData, useLocation } from '@remix-run/react'
import { changeBulkEdit, getBulkEdit } from '~/business/admin/products'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { BulkItems } from '~/ui/admin/products/bulk-items'
import { BulkDescription, BulkRemarks, BulkStatus, VERBS } from '~/ui/admin/products/bulk-status'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Change many products')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getBulkEdit(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeBulkEdit(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ id }) => `/admin/products/bulk/${id}`,
  })

export default function BulkEdit() {
  const bulk = useLoaderData<typeof loader>()
  const { action, listQuery } = bulk.edit
  const listPath = `/admin/products${listQuery && `?${listQuery}`}`
  return (
    <AdminPage
      title={`${VERBS[action.intent].order} products`}
      description={<BulkDescription action={action} />}
      back={{ to: listPath, label: 'Products' }}
    >
      <BulkStatus {...bulk} listPath={listPath} />
      <BulkRemarks {...bulk} path={useLocation().pathname} />
      <div>
        <BulkItems {...bulk} />
        <Pagination page={bulk.listing.page} pageCount={bulk.listing.pageCount} />
      </div>
    </AdminPage>
  )
}
