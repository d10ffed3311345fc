import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCoupon, getCouponEditor } from '~/business/admin/coupons'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { CouponBadge } from '~/ui/admin/coupon-badge'
import { CouponForm } from '~/ui/admin/coupon-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) => adminMeta(data?.coupon.code)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCouponEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCoupon(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/coupons',
    confirm: ({ intent, code }) =>
      intent === 'delete'
        ? `Deleted the coupon ${code}. Orders keep their discount.`
        : `Changed the coupon ${code}. Carts that hold it get its new terms.`,
  })

export default function Coupon() {
  const editor = useLoaderData<typeof loader>()
  const { id, code, state, uses } = editor.coupon
  return (
    <AdminPage
      key={id}
      title={code}
      description={
        <>
          <CouponBadge state={state} /> Used {formatCount(uses, 'time')}
        </>
      }
      back={{ to: '/admin/coupons', label: 'Coupons' }}
    >
      <CouponForm {...editor} />
      <hr className="border-line" />
      <ConfirmForm intent="delete" label="Delete coupon">
        Orders keep their discount, but the count of uses is lost. To stop the coupon for a while,
        switch it off.
      </ConfirmForm>
    </AdminPage>
  )
}
