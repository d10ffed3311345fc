import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { listAllProducts, previewBulkEdit } from '~/business/admin/products'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { BulkForm } from '~/ui/admin/products/bulk-form'
import { listQueryFields, ProductFilter } from '~/ui/admin/products/product-filter'
import { ProductTable } from '~/ui/admin/products/product-table'
import { ButtonLink, styleButton } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Products')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listAllProducts(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await previewBulkEdit(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ id }) => `/admin/products/bulk/${id}`,
  })

export default function Products() {
  const list = useLoaderData<typeof loader>()
  const { total, page, pageCount } = list.listing
  const isEmptyShop = total === 0 && listQueryFields(list).length === 0
  const pagination = <Pagination page={page} pageCount={pageCount} />
  return (
    <AdminPage
      title="Products"
      description={formatCount(total, 'product')}
      actions={
        <>
          {list.products.length > 0 && (
            <a href="#change-many" className={styleButton({ variant: 'secondary' })}>
              Change many
            </a>
          )}
          <ButtonLink to="/admin/products/new">Add product</ButtonLink>
        </>
      }
    >
      {isEmptyShop ? (
        <EmptyState
          title="No products yet"
          action={
            <ButtonLink to="/admin/import" variant="secondary">
              Import a catalogue
            </ButtonLink>
          }
        >
          Add your first product, or bring them all from Shopify or WooCommerce.
        </EmptyState>
      ) : (
        <>
          <ProductFilter {...list} />
          {list.products.length > 0 ? (
            <BulkForm {...list}>
              <ProductTable {...list} />
              {pagination}
            </BulkForm>
          ) : (
            <div>
              <EmptyState title="No products found" icon="search">
                Try other words, or fewer filters.
              </EmptyState>
              {pagination}
            </div>
          )}
        </>
      )}
    </AdminPage>
  )
}
