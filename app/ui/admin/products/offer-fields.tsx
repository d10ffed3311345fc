import type { getVariantsEditor } from '~/business/admin/products'
import type { UnpackData } from '~/compose'
import { useField } from '../../form/field'
import { useFormState } from '../../form/form-state'
import { findErrors } from '../../form/refusal'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { useShown } from '../../form/use-shown'
import { MoneyField } from '../money-field'

export type VariantsEditor = UnpackData<typeof getVariantsEditor>
export type VariantRow = VariantsEditor['variants']['rows'][number]

export const BACK_ORDERS = [
  { value: 'false', label: 'Refuse' },
  { value: 'true', label: 'Accept' },
]

const STOCK = { label: 'Stock', placeholder: 'Not tracked', autoComplete: 'off' }

/** `variants[v12][price]` in the table, and `price` on the variant's own page. */
export function nameVariantField({ path }: VariantRow, field: string): string {
  const [first, ...others] = [...path, ...field.split(/[[\]]+/).filter(Boolean)]
  return `${first}${others.map((part) => `[${part}]`).join('')}`
}

/** The price, stock and SKU of a variant, or of a new one. */
export function OfferFields({ variant }: { variant?: VariantRow }) {
  const toName = (field: string) => (variant ? nameVariantField(variant, field) : field)
  return (
    <>
      <MoneyField name={toName('price')} label="Price" defaultAmount={variant?.price} />
      <MoneyField
        name={toName('compareAtPrice')}
        label="Compare at"
        defaultAmount={variant?.compareAtPrice}
      />
      {variant ? <StockField variant={variant} /> : <TextField name="stock" {...STOCK} />}
      <SelectField
        name={toName('backorder')}
        label="Back orders"
        options={BACK_ORDERS}
        defaultValue={String(variant?.backorder ?? false)}
      />
      <TextField name={toName('sku')} label="SKU" autoComplete="off" defaultValue={variant?.sku} />
    </>
  )
}

/** Says what the row showed, so that only the fields that were touched are written. */
export function ShownField({ variant }: { variant: VariantRow }) {
  const shown = useShown(variant.shown)
  const { control, typed } = useField({ name: nameVariantField(variant, 'shown') })
  return <input type="hidden" name={control.name} value={typed?.[0] ?? shown} />
}

type StockFieldProps = { variant: VariantRow; label?: string; hideLabel?: boolean }

/** Sends the stock that it showed too. That moves on only with the field, or with a warning. */
export function StockField({ variant, ...labelling }: StockFieldProps) {
  const name = nameVariantField(variant, 'stock')
  const shown = useShown(variant.stock) ?? ''
  const { control, typed } = useField({ name: nameVariantField(variant, 'shownStock') })
  const { refusal } = useFormState()
  const isStale = refusal && findErrors(refusal, name).some((error) => error.name === 'StaleForm')
  return (
    <>
      <input
        type="hidden"
        name={control.name}
        value={isStale ? (variant.stock ?? '') : (typed?.[0] ?? shown)}
      />
      <TextField
        key={shown}
        name={name}
        {...STOCK}
        {...labelling}
        hint={isStale && `Saving replaces the stock now: ${variant.stock ?? 'not tracked'}.`}
        className={isStale ? 'col-span-2' : undefined}
        defaultValue={shown}
      />
    </>
  )
}
