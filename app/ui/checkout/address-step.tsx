import { useActionData } from '@remix-run/react'
import { SavedAddressPicker } from '../account/saved-address-picker'
import { Button } from '../button'
import { FoldedForm } from '../form/folded-form'
import { IntentForm } from '../form/intent-form'
import { isRefusal } from '../form/refusal'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { AddressFields } from './address-fields'
import type { CheckoutPage } from './checkout-page'

type AddressStepProps = Pick<CheckoutPage, 'cart' | 'countries' | 'savedAddresses'>

function AddressForm({ cart, countries, savedAddresses }: AddressStepProps) {
  return (
    <>
      <SavedAddressPicker addresses={savedAddresses} email={cart.email} />
      <IntentForm intent="setAddress">
        <TextField
          name="email"
          type="email"
          label="Email"
          hint="For your confirmation and news of the order."
          autoComplete="email"
          defaultValue={cart.email ?? ''}
          required
        />
        <AddressFields address={cart.address} countries={countries} />
        <Button className="mt-2 sm:justify-self-start">
          {cart.address ? 'Save address' : 'Continue to shipping'}
        </Button>
      </IntentForm>
    </>
  )
}

/** Once there is an address, the form folds away behind it. */
export function AddressStep(props: AddressStepProps) {
  const { cart, countries } = props
  const reply = useActionData<unknown>()
  if (countries.length === 0) {
    return <Notice tone="warning">This shop does not ship anywhere yet.</Notice>
  }
  if (!cart.address) return <AddressForm {...props} />

  const { name, line1, line2, city, region, postalCode, country } = cart.address
  const countryName = countries.find(({ code }) => code === country)?.name
  const isRefused = isRefusal(reply) && reply.values?.intent === 'setAddress'
  return (
    <>
      <p className="font-semibold">{name}</p>
      <p className="text-muted">
        {[line1, line2, city, region, postalCode, countryName ?? country]
          .filter(Boolean)
          .join(', ')}
      </p>
      <p className="text-muted">{cart.email}</p>
      <FoldedForm summary="Change address" open={isRefused || !countryName}>
        <AddressForm {...props} />
      </FoldedForm>
    </>
  )
}
