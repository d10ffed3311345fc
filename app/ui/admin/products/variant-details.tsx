import type { ComponentProps } from 'react'
import { Badge } from '../../badge'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { MeasureFields, ReductionNote } from '../law/variant-law-fields'
import { MoneyField } from '../money-field'
import { ImageSelect } from './image-select'
import { nameVariantField, type VariantRow } from './offer-fields'
import { SaleDates } from './sale-dates'

export const DETAILS_ROW = 'grid grid-cols-2 items-start gap-3 *:min-w-0 xl:grid-cols-5'

export const SALE_BADGES = {
  none: null,
  scheduled: <Badge tone="info">Sale scheduled</Badge>,
  running: <Badge tone="success">Sale running</Badge>,
  over: <Badge>Sale over</Badge>,
}

const offerYesAndNo = (yes: string, no: string) => [
  { value: 'true', label: yes },
  { value: 'false', label: no },
]

export const DELIVERIES = offerYesAndNo('Shipped', 'Not shipped')
export const TAXES = offerYesAndNo('Taxed', 'Exempt')

type VariantDetailsProps = Pick<ComponentProps<typeof ImageSelect>, 'images'> & {
  variant: VariantRow
  timeZone: string
}

/** What changes less often than price and stock. */
export function VariantDetails({ variant, images, timeZone }: VariantDetailsProps) {
  const toName = (field: string) => nameVariantField(variant, field)
  return (
    <div className="border-t border-line pt-5">
      <h3 className="font-semibold">
        <span className="mr-2">Sale, picture, shipping and tax</span>{' '}
        {SALE_BADGES[variant.saleState]}
      </h3>
      <div className={`mt-3 ${DETAILS_ROW}`}>
        <MoneyField
          name={toName('salePrice')}
          label="Sale price"
          defaultAmount={variant.salePrice}
        />
        <SaleDates toName={toName} sale={variant} timeZone={timeZone} />
        <ReductionNote {...variant} />
        <ImageSelect
          name={toName('image')}
          none="The product’s first"
          images={images}
          defaultValue={variant.image}
        />
        <TextField
          name={toName('barcode')}
          label="Barcode"
          autoComplete="off"
          defaultValue={variant.barcode}
        />
        <MoneyField
          name={toName('cost')}
          label="Cost"
          hint="Shoppers never see it."
          defaultAmount={variant.cost}
        />
        <SelectField
          name={toName('requiresShipping')}
          label="Delivery"
          className="col-start-1"
          options={DELIVERIES}
          defaultValue={String(variant.requiresShipping)}
        />
        <TextField
          name={toName('weight')}
          label="Weight (g)"
          inputMode="numeric"
          defaultValue={variant.weight ?? ''}
        />
        <SelectField
          name={toName('taxable')}
          label="Tax"
          options={TAXES}
          defaultValue={String(variant.taxable)}
        />
        <TextField
          name={toName('taxClass')}
          label="Tax class"
          placeholder="Standard"
          defaultValue={variant.taxClass}
        />
        <MeasureFields variant={variant} />
      </div>
    </div>
  )
}
