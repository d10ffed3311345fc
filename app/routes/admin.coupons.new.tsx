import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { addCoupon, getNewCouponForm } from '~/business/admin/coupons'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { CouponForm } from '~/ui/admin/coupon-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Add coupon')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getNewCouponForm(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await addCoupon(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/coupons',
    confirm: ({ code }) => `Created the coupon ${code}.`,
  })

export default function NewCoupon() {
  return (
    <AdminPage title="Add coupon" back={{ to: '/admin/coupons', label: 'Coupons' }}>
      <CouponForm {...useLoaderData<typeof loader>()} />
    </AdminPage>
  )
}
