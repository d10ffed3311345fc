import { useFetcher } from '@remix-run/react'
import type { FormEvent } from 'react'
import type { CartView } from '~/business/cart/present-cart'
import { toProductPath } from '~/business/core/paths'
import { Badge } from '../badge'
import { Button } from '../button'
import { IntentForm } from '../form/intent-form'
import { useAutoSave } from '../form/use-auto-save'
import { PriceNotes } from '../law/price-notes'
import { PathLink } from '../path-link'
import { Price } from '../price'
import { ProductImage } from '../product-image'
import { Sentence, useTranslator } from '../translate'
import { QuantityField } from './quantity-field'

/**
 * Shows the loader's data and never an action's reply. Remix reloads that after every change and
 * drops stale loads, so a reply that comes late cannot bring back a line that was removed.
 */
export function CartLine({ line }: { line: CartView['lines'][number] }) {
  const t = useTranslator()
  const { variantId, name, variantName, unitPrice, quantity, discount } = line
  const change = useAutoSave()
  const removal = useFetcher<unknown>()
  const isPending = change.fetcher.state !== 'idle' || removal.state !== 'idle'
  const label = variantName ? `${name} (${variantName})` : name

  function saveQuantity(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    change.save(event.currentTarget)
  }

  return (
    <li
      aria-busy={isPending}
      className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-3 py-5 sm:gap-x-6"
    >
      <ProductImage
        image={line.image}
        sizes="112px"
        decorative
        className="w-20 rounded-control sm:row-span-2 sm:w-28"
      />
      <div className="flex justify-between gap-3">
        <div className="min-w-0">
          <PathLink
            to={toProductPath(line.slug)}
            className="font-semibold underline-offset-4 hover:underline"
          >
            {name}
          </PathLink>
          <p className="text-sm text-muted">
            {variantName && `${variantName} · `}
            <Sentence
              text="<price></price> each"
              values={{ price: <Price amount={unitPrice} /> }}
            />
          </p>
          <PriceNotes measure={line.measure} />
          {!line.canBuy && (
            <Badge tone="warning" className="mt-1">
              {line.available
                ? t('Only {available} left', { available: line.available })
                : t('Sold out')}
            </Badge>
          )}
        </div>
        {isPending ? (
          <span className="text-sm text-muted">
            {removal.state === 'idle' ? t('Updating…') : t('Removing…')}
          </span>
        ) : (
          <Price
            amount={unitPrice * quantity - discount}
            was={unitPrice * quantity}
            className="shrink-0 flex-col items-end! font-semibold"
          />
        )}
      </div>
      <div className="flex items-start justify-between gap-2 self-end max-sm:col-span-2">
        <IntentForm
          intent="setQuantity"
          hidden={{ variantId }}
          fetcher={change.fetcher}
          onSubmit={saveQuantity}
        >
          <QuantityField
            label={t('Quantity of {item}', { item: label })}
            hideLabel
            defaultValue={quantity}
            onCommit={change.save}
          >
            <Button variant="secondary" size="sm" pending={false} className="not-noscript:hidden">
              {t('Update')}
            </Button>
          </QuantityField>
        </IntentForm>
        <IntentForm intent="remove" hidden={{ variantId }} fetcher={removal}>
          <Button
            variant="quiet"
            size="sm"
            aria-label={t('Remove {item}', { item: label })}
            className="-mr-3"
          >
            {t('Remove')}
          </Button>
        </IntentForm>
      </div>
    </li>
  )
}
