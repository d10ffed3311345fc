import type { ReactNode } from 'react'
import type { PaymentMethod } from '~/business/core/database'
import { Button } from '../../button'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { useFormState } from '../../form/form-state'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import { Price } from '../../price'
import { MoneyField } from '../money-field'
import type { OrderDetails } from './order-details'

const WAYS_BACK: Record<PaymentMethod, string> = {
  stripe: 'It goes back through Stripe, and cannot be undone.',
  manual: 'This records the refund and tells the customer. You send the money yourself.',
  test: 'This was a test payment, so no money moves.',
}

export function RefundForms({
  order,
  work,
  payments,
}: Pick<OrderDetails, 'order' | 'work' | 'payments'>) {
  const { refundKey, refundable } = work
  const method = payments.find(({ status, stray }) => status === 'succeeded' && !stray)?.method
  const lines = work.lines.filter((line) => line.quantity > line.refundedQuantity)
  const rest = <Price amount={refundable} currency={order} />
  const hasShipped = order.shipments.length > 0
  const isPartlyShipped = hasShipped && order.status === 'paid'
  const offerRestock = (isTicked: boolean) =>
    order.status !== 'cancelled' &&
    lines.some((line) => line.stockTaken > 0) && (
      <Checkbox name="restock" label="Put the items back in stock" defaultChecked={isTicked} />
    )
  return (
    // The key empties and closes the forms after a refund.
    <Card key={refundable} title="Refund">
      <p className="mb-3 text-sm text-muted">
        Up to {rest}. {WAYS_BACK[method ?? order.paymentMethod]}
      </p>
      {work.isDisputed && (
        <p className="mb-3 text-sm text-danger">
          This payment has a chargeback, so a refund will probably be refused. Do not pay the buyer
          in another way.
        </p>
      )}
      <RefundForm by="whole" title="Everything" refundKey={refundKey} button={<>Refund {rest}</>}>
        {offerRestock(!hasShipped)}
      </RefundForm>
      {isPartlyShipped && (
        <RefundForm
          by="unshipped"
          title="What has not shipped"
          refundKey={refundKey}
          button="Refund what has not shipped"
        >
          <p className="text-sm text-muted">
            The items that are left are refunded at what was paid, and the order is then finished.
          </p>
          {offerRestock(true)}
        </RefundForm>
      )}
      {lines.length > 0 && (
        <RefundForm by="lines" title="Some items" refundKey={refundKey} button="Refund items">
          <p className="text-sm text-muted">
            How many of each? They are refunded at what was paid: after discount, with tax.
          </p>
          {lines.map(({ id, name, variantName, quantity, refundedQuantity, total }, index) => (
            <div key={id}>
              <input type="hidden" name={`lines[${index}][lineId]`} value={id} />
              <TextField
                name={`lines[${index}][quantity]`}
                label={variantName ? `${name} (${variantName})` : name}
                hint={
                  <>
                    Up to {quantity - refundedQuantity}. Paid{' '}
                    <Price amount={total} currency={order} /> for {quantity}.
                  </>
                }
                inputMode="numeric"
                placeholder="0"
                autoComplete="off"
              />
            </div>
          ))}
          {isPartlyShipped && (
            <Checkbox
              name="isReturn"
              label="These items had shipped"
              hint="Otherwise they are taken from what is left to ship."
            />
          )}
          {offerRestock(!hasShipped)}
        </RefundForm>
      )}
      <RefundForm by="amount" title="An amount" refundKey={refundKey} button="Refund amount">
        <MoneyField
          name="amount"
          label="Amount"
          hint="Such as the shipping. Stock does not change."
          currency={order}
        />
      </RefundForm>
    </Card>
  )
}

type RefundFormProps = {
  by: string
  title: string
  refundKey: string
  button: ReactNode
  children: ReactNode
}

function RefundForm({ by, title, refundKey, button, children }: RefundFormProps) {
  return (
    <IntentForm
      intent="refund"
      hidden={{ by }}
      aria-label={`Refund ${title.toLowerCase()}`}
      className="grid border-t border-line"
    >
      <input type="hidden" name="key" value={`${refundKey}-${by}`} />
      <Disclosure title={title}>
        {children}
        <TextField name="reason" label="Reason" hint="Optional. Only staff see it." />
        <Button variant="danger" className="justify-self-start">
          {button}
        </Button>
      </Disclosure>
    </IntentForm>
  )
}

function Disclosure({ title, children }: { title: string; children: ReactNode }) {
  return (
    <details open={useFormState().refusal ? true : undefined}>
      <summary className="py-3 font-semibold">{title}</summary>
      <div className="grid gap-4 pb-5">{children}</div>
    </details>
  )
}
