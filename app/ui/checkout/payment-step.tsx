import { RadioGroup } from '../form/radio-group'
import { TextArea } from '../form/text-area'
import { OrderTerms } from '../law/order-terms'
import { Notice } from '../notice'
import { PAYMENT_METHODS } from '../order/payment-methods'
import { Price } from '../price'
import { Sentence, useTranslator } from '../translate'
import type { CheckoutPage } from './checkout-page'
import { OrderButton } from './order-button'

export function PaymentStep({
  cart,
  paymentMethods,
  payLaterCeiling,
  expectedItems,
}: Pick<CheckoutPage, 'cart' | 'paymentMethods' | 'payLaterCeiling' | 'expectedItems'>) {
  const t = useTranslator()
  const { total } = cart.totals
  if (!cart.address || (cart.needsShipping && cart.shippingMethodId === null)) {
    return <p className="text-muted">{t('You will see the full total before you order.')}</p>
  }
  if (total > 0 && paymentMethods.length === 0) {
    return <Notice tone="warning">{t('This shop cannot take payments yet.')}</Notice>
  }
  const tooMuch = payLaterCeiling !== null && total > payLaterCeiling && (
    <Sentence
      text="Only for orders of up to <amount></amount>."
      values={{ amount: <Price amount={payLaterCeiling} /> }}
    />
  )
  const options = paymentMethods.map((value) => ({
    value,
    label: t.write(PAYMENT_METHODS[value].label),
    hint: t.write(PAYMENT_METHODS[value].hint),
    ...(value === 'manual' && tooMuch && { hint: tooMuch, disabled: true }),
  }))
  const firstOpen = options.find(({ disabled }) => !disabled)
  if (tooMuch && !firstOpen) {
    return (
      <Notice tone="warning">
        <p>
          <Sentence
            text="We take orders of up to <amount></amount> here. Take something out of your cart, or contact us."
            values={{ amount: <Price amount={payLaterCeiling} /> }}
          />
        </p>
      </Notice>
    )
  }
  return (
    <div className="grid gap-4">
      <input type="hidden" name="expectedItems" value={expectedItems} />
      <input type="hidden" name="expectedTotal" value={total} />
      {total === 0 ? (
        <p>
          <input type="hidden" name="paymentMethod" value="manual" />
          {t('There is nothing to pay.')}
        </p>
      ) : (
        <RadioGroup
          name="paymentMethod"
          label={t('Payment method')}
          hideLabel
          defaultValue={firstOpen?.value}
          options={options}
        />
      )}
      <TextArea name="note" label={t('Note for us (optional)')} rows={2} defaultValue={cart.note} />
      <OrderTerms />
      <OrderButton total={total} />
    </div>
  )
}
