import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { checkOut } from '~/business/checkout'
import { getCheckoutPage } from '~/business/storefront'
import { SavedAddressForms } from '~/ui/account/saved-address-picker'
import { Card } from '~/ui/card'
import { CartNotices } from '~/ui/cart/cart-notices'
import { CartTotals } from '~/ui/cart/cart-totals'
import { ItemList } from '~/ui/cart/item-list'
import { AddressStep } from '~/ui/checkout/address-step'
import { PaymentStep } from '~/ui/checkout/payment-step'
import { ShippingStep } from '~/ui/checkout/shipping-step'
import { Step } from '~/ui/checkout/step'
import { PageErrors } from '~/ui/form/form-errors'
import { IntentForm } from '~/ui/form/intent-form'
import { describePage } from '~/ui/layout/describe-page'
import { PageHeader } from '~/ui/page-header'
import { PathLink } from '~/ui/path-link'
import { say, useTranslator } from '~/ui/translate'
import {
  actionResponse,
  contextFrom,
  formFrom,
  loaderResponseOrRedirect,
  sentAddressesFrom,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrRedirect(
    await getCheckoutPage(sentAddressesFrom(args), await contextFrom(args)),
    args,
    '/cart',
  )

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await checkOut(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: (done) =>
      done.intent === 'place' ? (done.paymentUrl ?? `/orders/${done.token}`) : null,
  })

export const meta: MetaFunction = ({ matches }) => describePage(matches, { title: say('Checkout') })

/** One form, so that whichever button is pressed, all that is on the screen is sent. */
export default function CheckoutPage() {
  const t = useTranslator()
  const page = useLoaderData<typeof loader>()
  const { cart } = page
  return (
    <>
      <PageHeader title={t('Checkout')} />
      <IntentForm
        intent={['setAddress', 'setShipping', 'place']}
        className="grid items-start gap-x-12 gap-y-5 lg:grid-cols-[1fr_23rem]"
      >
        <CartNotices notices={cart.notices.filter(({ kind }) => kind !== 'shipping')} />
        <Step number={1} title={t('Address')}>
          <AddressStep {...page} />
        </Step>
        {/* On a phone, the total comes just before the button that orders. */}
        <Card
          title={t('Summary')}
          actions={
            <PathLink to="/cart" className="link text-sm">
              {t('Edit cart')}
            </PathLink>
          }
          className="max-lg:order-1 lg:sticky lg:top-6 lg:row-span-4"
        >
          <ItemList items={cart.lines} />
          <CartTotals cart={cart} />
        </Card>
        {cart.needsShipping && (
          <Step number={2} title={t('Shipping')}>
            <ShippingStep {...page} />
          </Step>
        )}
        <Step number={cart.needsShipping ? 3 : 2} title={t('Payment')} className="max-lg:order-2">
          <PaymentStep {...page} />
        </Step>
      </IntentForm>
      <SavedAddressForms addresses={page.savedAddresses} cart={cart} />
      <PageErrors />
    </>
  )
}
