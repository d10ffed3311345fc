// The picker stands inside the checkout's form, and forms cannot nest. So each of its buttons names
// a form of its own, which `SavedAddressForms` puts outside.
import { Form } from '@remix-run/react'
import type { CartView } from '~/business/cart/present-cart'
import type { Address } from '~/business/pricing/delivery/address'
import { Button } from '../button'
import { postIntent } from '../form/post-intent'
import { useTranslator } from '../translate'
import type { SavedAddress } from './saved-address'

type PickerProps = { addresses: SavedAddress[] }

export function SavedAddressPicker({ addresses }: PickerProps) {
  const t = useTranslator()
  if (addresses.length === 0) return null
  return (
    <>
      <ul aria-label={t('Your saved addresses')} className="grid gap-2">
        {addresses.map(({ id, lines }) => (
          <li
            key={id}
            className="flex items-center justify-between gap-4 rounded-control border border-line px-4 py-3"
          >
            <p id={`saved-address-${id}`} className="min-w-0 text-sm wrap-anywhere">
              {lines.join(', ')}
            </p>
            <Button
              form={`ship-to-${id}`}
              variant="secondary"
              size="sm"
              aria-describedby={`saved-address-${id}`}
              className="shrink-0"
            >
              {t('Ship here')}
            </Button>
          </li>
        ))}
      </ul>
      <p className="my-4 text-sm text-muted">{t('Or enter another address:')}</p>
    </>
  )
}

function HiddenAddress({
  group,
  address,
}: {
  group: string
  address: Address & { separate?: string }
}) {
  return Object.entries({ ...address, shownCountry: address.country }).map(([key, value]) => (
    <input key={key} type="hidden" name={`${group}[${key}]`} value={value} />
  ))
}

type FormsProps = PickerProps & { cart: Pick<CartView, 'email' | 'billingAddress'> }

/** Each posts what the checkout's address fields would, so those show any refusal. */
export function SavedAddressForms({ addresses, cart: { email, billingAddress } }: FormsProps) {
  return addresses.map(({ id, address }) => (
    <Form key={id} id={`ship-to-${id}`} method="post" hidden>
      <input type="hidden" {...postIntent('setAddress')} />
      <input type="hidden" name="email" value={email ?? ''} />
      <HiddenAddress group="address" address={address} />
      {billingAddress && (
        <HiddenAddress group="billingAddress" address={{ ...billingAddress, separate: 'on' }} />
      )}
    </Form>
  ))
}
