import { Button, styleButton } from '../button'
import { IntentForm } from '../form/intent-form'
import { Notice } from '../notice'
import { useTranslator } from '../translate'
import type { Order } from './order'

export function PaymentPending() {
  const t = useTranslator()
  return (
    <Notice title={t('Your payment is being confirmed')}>
      <p>{t('This can take a few days. There is no need to pay again: we will email you.')}</p>
    </Notice>
  )
}

/** The ways on for a shopper who has not paid. */
export function UnpaidActions({ order: { paymentUrl, canRestoreCart } }: { order: Order }) {
  const t = useTranslator()
  if (!canRestoreCart) return null
  return (
    <IntentForm intent="restoreCart" className="flex flex-wrap gap-3">
      {paymentUrl && (
        <a href={paymentUrl} className={styleButton({ className: 'max-sm:w-full' })}>
          {t('Try again by card')}
        </a>
      )}
      <Button variant="secondary" className="max-sm:w-full">
        {t('Get my cart back')}
      </Button>
      {paymentUrl && (
        <p className="w-full text-sm text-muted">
          {t('Getting your cart back cancels this order, so you can change it or pay another way.')}
        </p>
      )}
    </IntentForm>
  )
}
