import * as z from 'zod'
import { checkbox, id, optionalText, requiredText } from '~/business/core/fields'
import { sentAmount } from '~/business/core/money/fields'
import { orderReference } from '~/business/orders/lock-order'
import { lineChoice } from '~/business/orders/shipments/shipment-forms'

const common = orderReference.extend({
  /** Made up by whoever shows the form. Sending it again refunds nothing more. */
  key: requiredText(200, 'Reload the page and try again.'),
  restock: checkbox,
  reason: optionalText(200),
})

export const refundForm = z.discriminatedUnion(
  'by',
  [
    common.extend({ by: z.literal('whole') }),
    common.extend({
      by: z.literal('lines'),
      lines: z.array(lineChoice, 'Choose what to refund.'),
      isReturn: checkbox.describe('These units had shipped, so what is left to ship stays'),
    }),
    common.extend({ by: z.literal('unshipped') }),
    // As it was sent, since only the order knows its currency.
    common.extend({ by: z.literal('amount'), amount: sentAmount() }),
    common.extend({ by: z.literal('stray'), paymentId: id() }),
  ],
  'Choose what to refund.',
)

export type RefundForm = z.output<typeof refundForm>
