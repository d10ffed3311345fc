import { TextField } from '../../form/text-field'
import { useLaw } from '../../law/use-law'
import { Notice } from '../../notice'
import { Price } from '../../price'
import { nameVariantField, type VariantRow } from '../products/offer-fields'

export function MeasureFields({ variant }: { variant: VariantRow }) {
  if (!useLaw('measurePrices')) return null
  return (
    <>
      <TextField
        name={nameVariantField(variant, 'netQuantity')}
        label="Contents"
        hint="Such as 250 g or 0.75 l."
        className="col-start-1"
        autoComplete="off"
        defaultValue={variant.netQuantity}
      />
      <TextField
        name={nameVariantField(variant, 'baseQuantity')}
        label="Unit price per"
        hint="Empty for 1 kg, 1 l or 1 m."
        autoComplete="off"
        defaultValue={variant.baseQuantity}
      />
    </>
  )
}

/** What shoppers are told of the variant's reduction, which may not be what the merchant typed. */
export function ReductionNote({ reduction }: Pick<VariantRow, 'reduction'>) {
  if (!reduction) return null
  const { priorPrice, isShown } = reduction
  return (
    <Notice tone={isShown ? 'info' : 'warning'} className="col-span-full">
      <p>
        {priorPrice === null ? (
          'The shop has no record of the prices of the 30 days before this one.'
        ) : (
          <>
            The lowest price of the 30 days before this reduction is <Price amount={priorPrice} />.
          </>
        )}{' '}
        {isShown ? 'Shoppers see that struck through.' : 'So shoppers see no reduction.'}
      </p>
    </Notice>
  )
}
