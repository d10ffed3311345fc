import type { Address } from '~/business/pricing/delivery/address'
import type { AddressFormat } from '~/business/pricing/delivery/address-format'
import { Button } from '../button'
import { useField } from '../form/field'
import { useFormState } from '../form/form-state'
import { readTyped } from '../form/refusal'
import { SelectField } from '../form/select-field'
import { TextField } from '../form/text-field'
import { Notice } from '../notice'
import { useTranslator } from '../translate'
import { LocalFields } from './local-fields'
import { useAddressFormat } from './use-address-format'

export type AddressChoices = {
  countries: { code: string; name: string }[]
  likelyCountry: string
  formats: AddressFormat[]
}

type AddressFieldsProps = AddressChoices & {
  group?: 'address' | 'billingAddress'
  address?: Address | null
  requirePhone?: boolean
  /** What the form's saving button posts. */
  submit?: { name: string; value: string }
}

/** The country, and then the fields of that country. */
export function AddressFields(props: AddressFieldsProps) {
  const t = useTranslator()
  const { group = 'address', address, countries, requirePhone, submit } = props
  const purpose = group === 'address' ? 'shipping' : 'billing'
  const { refusal } = useFormState()
  const read = (part: keyof Address) =>
    (refusal && readTyped(refusal, `${group}[${part}]`)[0]) ?? address?.[part]
  const country = read('country') ?? props.likelyCountry
  const { format, spelling, fields, follow } = useAddressFormat(country, props.formats)
  const otherFields = useField({ name: `${group}[shownCountry]` })
  const bind = (part: keyof Address, autoComplete?: string) => ({
    name: `${group}[${part}]`,
    defaultValue: address?.[part],
    autoComplete: autoComplete ? `${purpose} ${autoComplete}` : 'off',
  })
  return (
    <fieldset
      ref={fields}
      aria-label={group === 'address' ? t('Address') : t('Billing address')}
      className="grid min-w-0 gap-4 sm:grid-cols-2"
    >
      <input type="hidden" name={`${group}[shownCountry]`} value={format?.country ?? ''} />
      <SelectField
        key={country}
        {...bind('country', 'country')}
        label={t('Country')}
        required
        defaultValue={countries.some(({ code }) => code === country) ? country : ''}
        options={countries.map(({ code, name }) => ({ value: code, label: name }))}
        onChange={follow}
        className="not-noscript:col-span-full"
      >
        <option value="">{t('Choose a country')}</option>
      </SelectField>
      <Button {...submit} variant="secondary" className="self-end not-noscript:hidden">
        {t('Use this country')}
      </Button>
      {otherFields.error && (
        // eslint-disable-next-line jsx-a11y/no-autofocus -- finds the fields without JavaScript
        <Notice tone="info" className="col-span-full" tabIndex={-1} data-field-error autoFocus>
          {otherFields.error}
        </Notice>
      )}
      <TextField
        {...bind('name', 'name')}
        label={t('Full name')}
        required
        className="col-span-full"
      />
      <TextField
        {...bind('line1', 'address-line1')}
        label={t('Street address')}
        required
        className="col-span-full"
      />
      <TextField
        {...bind('line2', 'address-line2')}
        label={t('Apartment or floor (optional)')}
        className="col-span-full"
      />
      {format && <LocalFields {...{ group, purpose, format, address, spelling }} />}
      {group === 'address' && (
        <TextField
          {...bind('phone', 'tel')}
          type="tel"
          label={requirePhone ? t('Phone') : t('Phone (optional)')}
          required={requirePhone}
        />
      )}
      {/* It cannot be closed again, since folded fields are sent too. */}
      <details
        open={Boolean(read('company') || read('vatNumber')) || undefined}
        className="group/firm col-span-full"
      >
        <summary className="link w-fit py-1 text-sm font-semibold group-open/firm:hidden">
          {t('Add a company or VAT number')}
        </summary>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField {...bind('company', 'organization')} label={t('Company (optional)')} />
          <TextField {...bind('vatNumber')} label={t('VAT number (optional)')} />
        </div>
      </details>
    </fieldset>
  )
}
