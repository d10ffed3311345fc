import { useContext } from 'react'
import type { Address } from '~/business/pricing/delivery/address'
import type {
  AddressFormat,
  LocalField,
  LocalPart,
} from '~/business/pricing/delivery/address-format'
import { FormStateContext } from '../form/form-state'
import { readTyped } from '../form/refusal'
import { SelectField } from '../form/select-field'
import { TextField } from '../form/text-field'
import { say, useTranslator, type Phrase } from '../translate'

const LABELS: Record<string, Phrase> = {
  area: say('Area'),
  city: say('Town or city'),
  county: say('County'),
  department: say('Department'),
  district: say('District'),
  do_si: say('Province or city'),
  eircode: say('Eircode'),
  emirate: say('Emirate'),
  island: say('Island'),
  neighborhood: say('Neighbourhood'),
  oblast: say('Oblast'),
  parish: say('Parish'),
  pin: say('PIN code'),
  post_town: say('Town or city'),
  postal: say('Postal code'),
  postalCode: say('Postal code'),
  prefecture: say('Prefecture'),
  province: say('Province'),
  region: say('Region'),
  state: say('State'),
  suburb: say('Suburb'),
  townland: say('Townland'),
  village_township: say('Village or township'),
  zip: say('ZIP code'),
}

const AUTOFILL: Record<LocalPart, string> = {
  district: 'address-level3',
  city: 'address-level2',
  region: 'address-level1',
  postalCode: 'postal-code',
}

type LocalFieldsProps = {
  group: string
  purpose: string
  format: AddressFormat
  address?: Address | null
  /** What autofill wrote before the country's list of regions arrived. */
  spelling: string
}

/** The town, region and postcode, as the country has them. */
export function LocalFields({ group, purpose, format, address, spelling }: LocalFieldsProps) {
  const t = useTranslator()
  const form = useContext(FormStateContext)
  const typed = (part: string) => form.refusal && readTyped(form.refusal, `${group}[${part}]`)[0]
  const isSaved = address?.country === format.country
  // An older address may hold a part that its country has no use for. It must not vanish unseen.
  const kept = (Object.keys(AUTOFILL) as LocalPart[])
    .filter((part) => isSaved && address[part] && !format.fields.some((each) => each.part === part))
    .map((part): LocalField => ({ part, kind: part, required: false }))

  return [...format.fields, ...kept].map(({ part, kind, required }) => {
    const label = t.write(LABELS[kind] ?? LABELS[part] ?? '')
    const field = {
      name: `${group}[${part}]`,
      label: required ? label : t('{label} (optional)', { label }),
      autoComplete: `${purpose} ${AUTOFILL[part]}`,
      required,
    }
    if (part !== 'region') return <TextField key={part} {...field} defaultValue={address?.[part]} />

    const region = isSaved ? address.region : spelling
    const listed = format.regions.find(({ code, name }) => code === region || name === region)
    // A region that was sent for another country means nothing in this one.
    const state = typed('shownCountry') === format.country ? form : { pending: form.pending }
    return (
      <FormStateContext.Provider key={format.country + typed(part)} value={state}>
        {format.regions.length === 0 ? (
          <TextField {...field} defaultValue={region} />
        ) : (
          <SelectField
            {...field}
            defaultValue={listed?.code ?? (isSaved ? region : '')}
            options={format.regions.map(({ code, name }) => ({ value: code, label: name }))}
          >
            <option value="">{t('Choose one')}</option>
            {isSaved && region && !listed && <option>{region}</option>}
          </SelectField>
        )}
      </FormStateContext.Provider>
    )
  })
}
