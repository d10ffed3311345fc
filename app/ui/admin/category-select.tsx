import { SelectField } from '../form/select-field'

export type CategoryChoice = { id: number; name: string }

type CategorySelectProps = {
  label: string
  /** The name of the choice that is no category. */
  none: string
  categories: CategoryChoice[]
  defaultValue?: number | null
}

export function CategorySelect({ label, none, categories, defaultValue }: CategorySelectProps) {
  return (
    <SelectField
      name="categoryId"
      label={label}
      defaultValue={defaultValue ?? ''}
      options={[
        { value: '', label: none },
        ...categories.map(({ id, name }) => ({ value: id, label: name })),
      ]}
    />
  )
}
