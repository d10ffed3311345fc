import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { SelectField } from '../../form/select-field'
import type { OrderDetails } from './order-details'

export function ResendCard({ order, mails }: Pick<OrderDetails, 'order' | 'mails'>) {
  if (mails.length === 0) return null
  return (
    <Card title="Send a mail again">
      <IntentForm intent="resendMail" resetOnSuccess className="grid grid-cols-1 gap-4">
        <SelectField
          name="mail"
          label="Mail"
          hint={`It is written afresh, and goes to ${order.email}.`}
          options={mails.map(({ key, label }) => ({ value: key, label }))}
          className="wrap-anywhere"
        />
        <Button variant="secondary" className="justify-self-start">
          Send again
        </Button>
      </IntentForm>
    </Card>
  )
}
