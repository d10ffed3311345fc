import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { listCoupons } from '~/business/admin/coupons'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CouponTable } from '~/ui/admin/coupon-table'
import { SearchBox } from '~/ui/admin/search-box'
import { ButtonLink } from '~/ui/button'
import { EmptyState } from '~/ui/empty-state'
import { Pagination } from '~/ui/pagination'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Coupons')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listCoupons(inputFrom(args), await contextFrom(args)), args)

export default function Coupons() {
  const { coupons, q, page, pageCount } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Coupons"
      actions={<ButtonLink to="/admin/coupons/new">Add coupon</ButtonLink>}
    >
      {(q || coupons.length > 10 || page > 1) && (
        <SearchBox q={q} name="Coupons" label="Find a coupon" placeholder="Code" />
      )}
      <div>
        {coupons.length > 0 ? (
          <CouponTable coupons={coupons} />
        ) : q ? (
          <EmptyState title="No coupons found" icon="search">
            Try a part of the code.
          </EmptyState>
        ) : (
          <EmptyState title="No coupons yet" icon="tag">
            A coupon takes a percentage or a fixed amount off a cart, or gives free shipping.
          </EmptyState>
        )}
        <Pagination page={page} pageCount={pageCount} />
      </div>
    </AdminPage>
  )
}
