import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'

type RateFieldsProps = {
  countries: { code: string; name: string }[]
  rate?: { country: string; region: string; percentage: string }
}

export function RateFields({ countries, rate }: RateFieldsProps) {
  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-[2fr_2fr_1fr]">
      <SelectField
        name="country"
        label="Country"
        defaultValue={rate?.country}
        options={countries.map(({ code, name }) => ({ value: code, label: name }))}
      >
        <option value="">Choose…</option>
      </SelectField>
      <TextField
        name="region"
        label="Region"
        hint="Empty for the whole country. List each way that customers write it: NY, New York"
        defaultValue={rate?.region}
      />
      <TextField name="rate" label="Rate (%)" inputMode="decimal" defaultValue={rate?.percentage} />
    </div>
  )
}
