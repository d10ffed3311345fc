import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCart } from '~/business/cart'
import { getCartPage } from '~/business/storefront'
import { GiftNote } from '~/ui/account/gift-note'
import { Recommendations } from '~/ui/account/recommendations'
import { ButtonLink } from '~/ui/button'
import { Card } from '~/ui/card'
import { CartLines } from '~/ui/cart/cart-lines'
import { CartNotices } from '~/ui/cart/cart-notices'
import { CartTotals } from '~/ui/cart/cart-totals'
import { CheckoutLink } from '~/ui/cart/checkout-link'
import { CouponForm } from '~/ui/cart/coupon-form'
import { UnpaidOrderNotice } from '~/ui/cart/unpaid-order-notice'
import { EmptyState } from '~/ui/empty-state'
import { PageErrors } from '~/ui/form/form-errors'
import { describePage } from '~/ui/layout/describe-page'
import { PageHeader } from '~/ui/page-header'
import { say, useTranslator } from '~/ui/translate'
import { useKeptFocus } from '~/ui/use-kept-focus'
import { actionResponse, contextFrom, formFrom, keepCart, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCartPage({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCart(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepCart,
  })

export const meta: MetaFunction = ({ matches }) =>
  describePage(matches, { title: say('Your cart') })

export default function CartPage() {
  const t = useTranslator()
  const { cart, gift, recommendations, unpaidOrder } = useLoaderData<typeof loader>()
  useKeptFocus(`${cart.lines.length} ${cart.couponCode}`)
  return (
    <>
      <PageHeader title={t('Your cart')} />
      <div className="grid items-start gap-x-12 gap-y-6 *:min-w-0 lg:grid-cols-[1fr_23rem]">
        <CartNotices notices={cart.notices} />
        {unpaidOrder && <UnpaidOrderNotice {...unpaidOrder} />}
        {cart.lines.length === 0 ? (
          <div className="col-span-full">
            <EmptyState
              icon="bag"
              title={t('Your cart is empty')}
              action={<ButtonLink to="/products">{t('Browse all products')}</ButtonLink>}
            >
              {t('What you add will wait for you here.')}
            </EmptyState>
          </div>
        ) : (
          <>
            <CartLines lines={cart.lines} />
            <Card title={t('Summary')}>
              <CartTotals cart={cart} />
              {gift && <GiftNote {...gift} />}
              <CheckoutLink />
              <CouponForm {...cart} />
            </Card>
          </>
        )}
        <PageErrors />
      </div>
      <Recommendations products={recommendations} />
    </>
  )
}
