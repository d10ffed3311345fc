import type { Address } from '~/business/pricing/delivery/address'
import { SavedAddressPicker } from '../account/saved-address-picker'
import { AddressText } from '../order/address-text'
import { Button } from '../button'
import { Checkbox } from '../form/checkbox'
import { FoldedForm } from '../form/folded-form'
import { useFormState } from '../form/form-state'
import { postIntent } from '../form/post-intent'
import { readTyped, type Refusal } from '../form/refusal'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { useTranslator } from '../translate'
import { AddressFields } from './address-fields'
import type { CheckoutPage } from './checkout-page'

type AddressStepProps = Pick<CheckoutPage, 'cart' | 'countries' | 'savedAddresses' | 'addressStep'>

function AddressForm({ cart, countries, savedAddresses, addressStep }: AddressStepProps) {
  const t = useTranslator()
  const { likelyCountry, formats, billingCountries, requirePhone } = addressStep
  const shared = { likelyCountry, formats, submit: postIntent('setAddress') }
  return (
    <>
      <SavedAddressPicker addresses={savedAddresses} />
      <div className="grid gap-4">
        <TextField
          name="email"
          type="email"
          label={t('Email')}
          hint={t('For your confirmation and news of the order.')}
          autoComplete="email"
          defaultValue={cart.email ?? ''}
          required
        />
        <AddressFields {...shared} {...{ countries, requirePhone }} address={cart.address} />
        <div className="grid gap-4 not-has-[[type=checkbox]:checked]:[&>fieldset]:hidden">
          <Checkbox
            name="billingAddress[separate]"
            label={t('Bill to another address')}
            defaultChecked={cart.billingAddress !== null}
          />
          <AddressFields
            {...shared}
            group="billingAddress"
            countries={billingCountries}
            address={cart.billingAddress}
          />
        </div>
        {/* The form's first buttons save, so Enter in a field never orders. */}
        <Button {...shared.submit} className="mt-2 sm:justify-self-start">
          {cart.address
            ? t('Save address')
            : cart.needsShipping
              ? t('Continue to shipping')
              : t('Continue to payment')}
        </Button>
      </div>
    </>
  )
}

/** Whether a refused form's fields hold an error, or anything but what the cart has. */
function needsShowing(refusal: Refusal, cart: CheckoutPage['cart']): boolean {
  const read = (name: string) => readTyped(refusal, name)[0] ?? ''
  const differs = (group: string, saved: Address | null) =>
    Object.keys({ ...Object(refusal.values?.[group]), ...saved })
      .filter((key) => key !== 'shownCountry' && key !== 'separate')
      // A region that was sent for another country is not put back in its field.
      .filter((key) => key !== 'region' || read(`${group}[shownCountry]`) === saved?.country)
      .some((key) => read(`${group}[${key}]`) !== (saved?.[key as keyof Address] ?? ''))
  return (
    refusal.errors.some(({ path }) => /^(email|address|billingAddress)$/.test(path[0] ?? '')) ||
    read('email') !== cart.email ||
    differs('address', cart.address) ||
    (read('billingAddress[separate]')
      ? differs('billingAddress', cart.billingAddress)
      : cart.billingAddress !== null)
  )
}

/** Once there is an address, the page shows either that or the fields to change it, never both. */
export function AddressStep(props: AddressStepProps) {
  const t = useTranslator()
  const { cart, countries, addressStep } = props
  const { email, address, billingAddress } = cart
  const { refusal } = useFormState()
  if (countries.length === 0) {
    return <Notice tone="warning">{t('This shop does not ship anywhere yet.')}</Notice>
  }
  if (!address) return <AddressForm {...props} />

  const isServed = countries.some(({ code }) => code === address.country)
  return (
    // The key keeps the folded fields the same as the text, also when another tab changes the cart.
    <div
      key={JSON.stringify([email, address, billingAddress])}
      className="has-[>[open]]:[&>div]:hidden"
    >
      <div className="grid gap-4 wrap-anywhere sm:grid-cols-2">
        <div>
          <AddressText lines={addressStep.lines} address={address} />
          <p className="text-muted">{email}</p>
        </div>
        {billingAddress && (
          <div>
            <p className="eyebrow mb-1">{t('Billing address')}</p>
            <AddressText lines={addressStep.billingLines} address={billingAddress} />
          </div>
        )}
      </div>
      <FoldedForm
        summary={t('Change address')}
        open={!isServed || (refusal !== undefined && needsShowing(refusal, cart))}
      >
        <AddressForm {...props} />
      </FoldedForm>
    </div>
  )
}
