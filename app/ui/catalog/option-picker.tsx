import { joinClasses } from '../class-names'
import { FieldFrame, FieldMessages, styleLabel, useField } from '../form/field'
import { Price, useMoney } from '../price'
import { say, useTranslator, type Wording } from '../translate'
import type { Picker, PickerValue } from './choice'
import { findPrices } from './product-page'

const MAX_TILES = 30

/** Without JavaScript, hides what is true only of the choice that the page was drawn for. */
export const UNTIL_CHANGED = 'noscript:group-has-[[data-other]:checked]/choice:invisible'

function markValue({ variant }: PickerValue): Wording {
  if (!variant) return say('Unavailable')
  return variant.canBuy ? '' : say('Sold out')
}

/** A marked value can still be chosen, since that may be the way to another combination. */
export function OptionPicker({ name, label, values }: Picker) {
  const t = useTranslator()
  const field = useField({ name })
  const format = useMoney()
  const isVariant = name === 'variantId'

  if (values.length > MAX_TILES) {
    const describe = (each: PickerValue) =>
      t.write(markValue(each)) ||
      (isVariant && each.variant && format(each.variant.priceWithDiscount))
    return (
      <FieldFrame field={field} label={label}>
        <select
          {...field.control}
          id={field.id}
          defaultValue={values.find(({ isChosen }) => isChosen)?.value}
          className="control"
        >
          {values.map((each) => (
            <option
              key={each.value}
              value={each.value}
              data-other={!each.isChosen || undefined}
              suppressHydrationWarning
            >
              {[each.label, describe(each)].filter(Boolean).join(' – ')}
            </option>
          ))}
        </select>
      </FieldFrame>
    )
  }

  return (
    <fieldset className="min-w-0">
      <legend className={styleLabel()}>{label}</legend>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] gap-2">
        {values.map((each) => (
          // Tall enough for a mark, so that nothing moves when one appears.
          <label key={each.value} className="variant-tile grid min-h-12 content-center py-1">
            <input
              {...field.control}
              // eslint-disable-next-line jsx-a11y/no-autofocus -- finds the error without JavaScript
              autoFocus={field.control.autoFocus && each.isChosen}
              data-field-error={(each.isChosen && field.error) || undefined}
              type="radio"
              value={each.value}
              defaultChecked={each.isChosen}
              data-other={!each.isChosen || undefined}
              className={joinClasses(!!markValue(each) && 'border-dashed')}
            />
            <span className={markValue(each) ? 'text-muted' : 'font-semibold'}>{each.label}</span>{' '}
            {markValue(each) ? (
              <span className={joinClasses('text-xs text-muted', !isVariant && UNTIL_CHANGED)}>
                {t.write(markValue(each))}
              </span>
            ) : (
              isVariant &&
              each.variant && (
                <Price {...findPrices(each.variant)} className="flex-col items-center!" />
              )
            )}
          </label>
        ))}
      </div>
      <FieldMessages field={field} />
    </fieldset>
  )
}
