import type { Measure, Quantity } from '~/business/catalog/measures'
import { Price } from '../price'
import { useShop } from '../shop-context'
import { Sentence, useTranslator } from '../translate'
import { useLaw } from './use-law'

type PriceNotesProps = { measure?: Measure | null; compareAtPrice?: number | null }

/** What stands under a price: the price by measure, and what a reduction is measured from. */
export function PriceNotes({ measure, compareAtPrice }: PriceNotesProps) {
  const isPriorPrice = useLaw('priorPrices') && typeof compareAtPrice === 'number'
  return (
    <>
      {measure && <MeasurePrice {...measure} />}
      {isPriorPrice && (
        <p className="mt-0.5 text-sm text-muted">
          <Sentence
            text="Lowest price in the 30 days before the reduction: <price></price>"
            values={{ price: <Price amount={compareAtPrice} /> }}
          />
        </p>
      )}
    </>
  )
}

function MeasurePrice({ net, base, price }: Measure) {
  const t = useTranslator()
  const { locale } = useShop()
  const nameUnit = ({ value, unit }: Quantity): string =>
    unit === 'item'
      ? t('{count, plural, one {piece} other {pieces}}', { count: value })
      : unit.replace('2', '²').replace('3', '³').replace('floz', 'fl oz')
  const write = (quantity: Quantity): string =>
    `${quantity.value.toLocaleString(locale)}\u00A0${nameUnit(quantity)}`
  return (
    <p className="mt-0.5 text-sm text-muted" suppressHydrationWarning>
      {`${write(net)} · `}
      <Price amount={price} />
      {`/${base.value === 1 ? nameUnit(base) : write(base)}`}
    </p>
  )
}
