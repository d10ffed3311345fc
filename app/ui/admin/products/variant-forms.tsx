import { Button, ButtonLink } from '../../button'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { TextField } from '../../form/text-field'
import { EditForm } from '../edit-form'
import {
  nameVariantField,
  OfferFields,
  ShownField,
  type VariantRow,
  type VariantsEditor,
} from './offer-fields'
import { VariantDetails } from './variant-details'
import { toStockPath } from './variant-paths'

const ROW = 'grid grid-cols-2 items-start gap-x-3 gap-y-3 sm:grid-cols-3 xl:grid-cols-5'

type VariantFormProps = Pick<VariantsEditor, 'product' | 'options' | 'images'> & {
  intent: 'update' | 'updateVariants'
  variant: VariantRow
  timeZone: string
}

/** Every field of one variant: on its own page, or in place of a table with one row. */
export function VariantForm({ intent, product, options, variant, ...details }: VariantFormProps) {
  return (
    <Card
      title="Price and stock"
      actions={
        <ButtonLink to={toStockPath(variant)} variant="secondary" size="sm">
          Stock history
        </ButtonLink>
      }
    >
      <EditForm intent={intent} version={product.version} merges className="grid grid-cols-1 gap-5">
        <ShownField variant={variant} />
        <div className={ROW}>
          <OfferFields variant={variant} />
          {options.map(({ key, name }, index) => (
            <TextField
              key={key}
              name={nameVariantField(variant, `options[${key}]`)}
              label={name}
              defaultValue={variant.optionValues[index]}
            />
          ))}
          <p className="col-span-full text-sm text-muted">
            A higher compare-at price is shown struck through. Leave the stock empty to sell without
            counting. Back orders are sales after it has run out.
          </p>
        </div>
        <VariantDetails variant={variant} {...details} />
        <div className="sticky bottom-0 -mb-3 border-t border-line bg-surface py-3">
          <Button>Save</Button>
        </div>
      </EditForm>
    </Card>
  )
}

export function NewVariantForm({ product, options }: VariantsEditor) {
  return (
    <Card title="Add a variant">
      <EditForm
        intent="addVariant"
        version={product.version}
        aria-label="Add a variant"
        className={ROW}
      >
        {options.map(({ key, name }) => (
          <TextField key={key} name={`options[${key}]`} label={name} />
        ))}
        <OfferFields />
        <div className="col-span-full">
          <Button variant="secondary">Add variant</Button>
        </div>
      </EditForm>
    </Card>
  )
}

export function OptionsForm({ product, options }: VariantsEditor) {
  return (
    <Card title="Options">
      <EditForm
        intent="updateOptions"
        version={product.version}
        className="grid max-w-xl grid-cols-2 gap-3"
      >
        <p className="col-span-full text-sm text-muted">
          Options, such as size or colour, tell a product’s variants apart.
          {options.length === 0 && ' Add one, and you can add variants.'}
        </p>
        {options.map(({ key, name }, index) => (
          <div key={key} className="col-span-full grid grid-cols-subgrid">
            <TextField
              name={`options[${key}][name]`}
              label={`Option ${index + 1}`}
              defaultValue={name}
            />
            <Checkbox
              name={`options[${key}][remove]`}
              label={
                <>
                  Remove <span className="sr-only">{name}</span>
                </>
              }
              className="pt-8.5"
            />
          </div>
        ))}
        <TextField name="newName" label="New option" placeholder="Size" />
        <TextField
          name="newValue"
          label="First value"
          placeholder="Small"
          hint="Given to the variants so far."
        />
        <div className="col-span-full">
          <Button variant="secondary">Save options</Button>
        </div>
      </EditForm>
    </Card>
  )
}
