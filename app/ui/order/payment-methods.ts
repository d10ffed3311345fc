import type { PaymentMethod } from '~/business/core/database'
import { say, type Phrase } from '../translate'

export const PAYMENT_METHODS: Record<PaymentMethod, { label: Phrase; hint: Phrase }> = {
  stripe: { label: say('Card'), hint: say('You pay on the next page, through Stripe.') },
  manual: {
    label: say('Pay after ordering'),
    hint: say('We show you how to pay, and start on your order once your payment arrives.'),
  },
  test: { label: say('Test payment'), hint: say('Pays at once. No money moves.') },
}
