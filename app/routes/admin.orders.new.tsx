import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData, useSearchParams } from '@remix-run/react'
import { enterOrder, getOrderEntry } from '~/business/admin/order-entry'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { EntryPayment } from '~/ui/admin/order-entry/entry-payment'
import { ItemSearch } from '~/ui/admin/order-entry/item-search'
import { ButtonLink } from '~/ui/button'
import { Card } from '~/ui/card'
import { CartLine } from '~/ui/cart/cart-line'
import { CartNotices } from '~/ui/cart/cart-notices'
import { CartTotals } from '~/ui/cart/cart-totals'
import { CouponForm } from '~/ui/cart/coupon-form'
import { AddressStep } from '~/ui/checkout/address-step'
import { ShippingStep } from '~/ui/checkout/shipping-step'
import { EmptyState } from '~/ui/empty-state'
import { IntentForm } from '~/ui/form/intent-form'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  loaderResponseOrThrow,
  sentAddressesFrom,
} from '~/web'

export const meta = () => adminMeta('New order')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(
    await getOrderEntry(
      { ...inputFrom(args), ...sentAddressesFrom(args) },
      await contextFrom(args),
    ),
    args,
  )

/** The cart is named in the page's URL, and never in a cookie: that one is the staff member's own. */
export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await enterOrder({ ...inputFrom(args), ...(await formFrom(args)) }, await contextFrom(args)),
    args,
    {
      redirectTo: (done) => {
        if (done.intent === 'place') return `/admin/orders/${done.number}`
        return done.intent === 'add' ? `/admin/orders/new?cartToken=${done.token}` : null
      },
      confirm: (done) =>
        done.intent === 'place'
          ? `Placed order ${done.number}. Its link goes to ${done.email}.`
          : '',
    },
  )

const BACK = { to: '/admin/orders', label: 'Orders' }

export default function NewOrder() {
  const { search, cart, checkout, terms, placedNumber } = useLoaderData<typeof loader>()
  const [query] = useSearchParams()
  if (placedNumber !== null) {
    const open = <ButtonLink to={`/admin/orders/${placedNumber}`}>Open the order</ButtonLink>
    return (
      <AdminPage title="New order" back={BACK}>
        <EmptyState title={`This was placed as order ${placedNumber}`} icon="bag" action={open} />
      </AdminPage>
    )
  }
  return (
    <AdminPage
      title="New order"
      description="For a customer on the phone or at the counter. They get its link by mail."
      back={BACK}
    >
      <CartNotices notices={cart.notices.filter(({ kind }) => kind !== 'shipping')} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <Card title="Items">
          <ItemSearch search={search} cartToken={query.get('cartToken')} />
          {checkout && (
            <div className="mt-4 grid gap-4">
              <ul
                aria-label="Items in the order"
                className="divide-y divide-line border-y border-line"
              >
                {cart.lines.map((line) => (
                  <CartLine key={line.variantId} line={line} />
                ))}
              </ul>
              <CouponForm {...cart} />
            </div>
          )}
        </Card>
        {checkout && (
          <IntentForm
            intent={['setAddress', 'setShipping', 'place']}
            className="grid grid-cols-1 gap-6"
          >
            <Card title="Customer">
              <AddressStep {...checkout} />
            </Card>
            {cart.needsShipping && cart.address && (
              <Card title="Shipping">
                <ShippingStep {...checkout} />
              </Card>
            )}
            <Card title="Total and payment">
              <div className="grid gap-5">
                <CartTotals cart={cart} />
                <EntryPayment {...checkout} terms={terms} />
              </div>
            </Card>
          </IntentForm>
        )}
      </div>
    </AdminPage>
  )
}
