import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeVariant, getStockHistory } from '~/business/admin/products'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { confirmVariant } from '~/ui/admin/products/confirm-variants'
import { AdjustStockForm, StockHistory } from '~/ui/admin/products/stock-history'
import { toPathAfter } from '~/ui/admin/products/variant-paths'
import { EmptyState } from '~/ui/empty-state'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  adminMeta(data && `Stock of ${data.variant.name}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getStockHistory(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeVariant(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: toPathAfter,
    confirm: confirmVariant,
  })

export default function VariantStock() {
  const { variant, history, adjustments } = useLoaderData<typeof loader>()
  const level = variant.stock === null ? 'Not tracked' : `${formatCount(variant.stock)} in stock`
  return (
    <AdminPage
      title={`Stock of ${variant.name}`}
      description={variant.sku ? `${level} · SKU ${variant.sku}` : level}
      back={{ to: `/admin/products/${variant.productId}/variants`, label: 'Price and stock' }}
    >
      {variant.stock !== null && <AdjustStockForm adjustments={adjustments} />}
      {history.changes.length > 0 || history.opening !== null ? (
        <div>
          <StockHistory history={history} />
          <Pagination page={history.page} pageCount={history.pageCount} />
        </div>
      ) : (
        <EmptyState title="No history yet">
          It begins when you give this variant a count.
        </EmptyState>
      )}
    </AdminPage>
  )
}
