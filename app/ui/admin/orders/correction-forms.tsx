import type { getCorrectionPage } from '~/business/admin/orders'
import type { UnpackData } from '~/compose'
import { Button } from '../../button'
import { Card } from '../../card'
import { AddressFields } from '../../checkout/address-fields'
import { useField } from '../../form/field'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import { Notice } from '../../notice'

type CorrectionPage = UnpackData<typeof getCorrectionPage>

export function AddressCorrection({ address, choices, isPaid, hasShipments }: CorrectionPage) {
  return (
    <Card title="Address">
      {address ? (
        <IntentForm intent="correctAddress">
          <p className="text-sm text-muted">
            No amount changes. If the tax or shipping would differ, you are told first.
            {isPaid && ' An invoice that has been issued keeps the old address.'}
            {hasShipments && ' What has already shipped went to the old address.'}
          </p>
          <AddressFields {...choices} address={address} />
          <Button className="justify-self-start">Save address</Button>
          <Difference />
        </IntentForm>
      ) : (
        <p className="text-sm text-muted">Nothing is left to ship, so the address stays.</p>
      )}
    </Card>
  )
}

/** Its button comes last, so that Enter in a field never agrees to a difference. */
function Difference() {
  const { error } = useField({ name: 'keepAmounts' })
  if (!error) return null
  return (
    // eslint-disable-next-line jsx-a11y/no-autofocus -- finds the question without JavaScript
    <Notice tone="warning" role="alert" tabIndex={-1} data-field-error autoFocus>
      <p>{error}</p>
      <p>
        You can save the address and keep the amounts, then settle any difference yourself. For the
        right tax on the invoice, cancel the order and enter a new one.
      </p>
      <Button name="keepAmounts" value="on" variant="secondary" size="sm" className="mt-2">
        Save and keep the amounts
      </Button>
    </Notice>
  )
}

export function EmailCorrection({ email, hasAccount }: CorrectionPage) {
  return (
    <Card title="Email">
      <IntentForm intent="correctEmail">
        <TextField
          name="email"
          type="email"
          label="Email"
          hint={
            hasAccount
              ? 'Mail about this order goes there. The order stays in the account that placed it.'
              : 'Mail about this order goes there, and an account with that email sees the order.'
          }
          defaultValue={email}
          autoComplete="off"
        />
        <Button className="justify-self-start">Save email</Button>
      </IntentForm>
    </Card>
  )
}
