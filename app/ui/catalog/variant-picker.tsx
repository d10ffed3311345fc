import { FieldMessages, styleLabel, useField } from '../form/field'
import { SelectField } from '../form/select-field'
import { Price, useMoney } from '../price'
import { findPrices, type Variant } from './product-page'

const MAX_TILES = 12

type PickerProps = { label: string; variants: Variant[]; defaultId: number }

/** One field for the whole variant, so that it works without JavaScript and shows every price. */
export function VariantPicker(props: PickerProps) {
  if (props.variants.length === 1) {
    return <input type="hidden" name="variantId" value={props.defaultId} />
  }
  return props.variants.length > MAX_TILES ? (
    <VariantList {...props} />
  ) : (
    <VariantTiles {...props} />
  )
}

function VariantTiles({ label, variants, defaultId }: PickerProps) {
  const field = useField({ name: 'variantId' })
  const chosenId = Number(field.typed?.[0] ?? defaultId)
  return (
    <fieldset>
      <legend className={styleLabel()}>{label}</legend>
      <div className="grid grid-cols-3 gap-2">
        {variants.map((variant) => (
          <label key={variant.id} className="variant-tile">
            <input
              {...field.control}
              type="radio"
              value={variant.id}
              defaultChecked={variant.id === chosenId}
              disabled={!variant.canBuy}
            />
            <span className="block font-semibold">{variant.name}</span>{' '}
            {variant.canBuy ? <Price {...findPrices(variant)} /> : 'Sold out'}
          </label>
        ))}
      </div>
      <FieldMessages field={field} />
    </fieldset>
  )
}

/** Grouped by the first option, where there are several. */
function VariantList({ label, variants, defaultId }: PickerProps) {
  const format = useMoney()
  const groups = new Map<string, Variant[]>()
  for (const variant of variants) {
    const [first = '', ...others] = variant.optionValues
    const title = others.length > 0 ? first : ''
    groups.set(title, [...(groups.get(title) ?? []), variant])
  }

  const toOption = ({ id, name, canBuy, priceWithDiscount }: Variant) => (
    <option key={id} value={id} disabled={!canBuy} suppressHydrationWarning>
      {`${name} – ${canBuy ? format(priceWithDiscount) : 'Sold out'}`}
    </option>
  )
  return (
    <SelectField name="variantId" label={label} defaultValue={defaultId}>
      {[...groups].map(([title, members]) =>
        title ? (
          <optgroup key={title} label={title}>
            {members.map(toOption)}
          </optgroup>
        ) : (
          members.map(toOption)
        ),
      )}
    </SelectField>
  )
}
