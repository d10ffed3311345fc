import { Badge } from '../../badge'
import { Button } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import { Price } from '../../price'
import { ProductSearch } from '../product-search'
import type { OrderEntry } from './order-entry'

function FoundVariant({
  id,
  name,
  sku,
  stock,
  price,
  isSoldOut,
}: OrderEntry['search']['variants'][number]) {
  const details = [sku, stock !== null && !isSoldOut && `${stock.toLocaleString('en')} in stock`]
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-3">
      <div className="min-w-0 grow basis-48 wrap-anywhere">
        <p className="font-medium">{name}</p>
        <p className="text-sm text-muted">
          <Price amount={price} />
          {details.map((detail) => detail && ` · ${detail}`)}
        </p>
      </div>
      {isSoldOut ? (
        <Badge tone="warning">Sold out</Badge>
      ) : (
        <IntentForm
          intent="add"
          hidden={{ variantId: id }}
          className="flex flex-wrap items-start gap-2"
        >
          <TextField
            name="quantity"
            label={`Quantity of ${name} to add`}
            hideLabel
            inputMode="numeric"
            defaultValue={1}
            className="max-w-48 [&_input]:w-20"
          />
          <Button variant="secondary" aria-label={`Add ${name}`}>
            Add
          </Button>
        </IntentForm>
      )}
    </li>
  )
}

export function ItemSearch({
  search,
  cartToken,
}: Pick<OrderEntry, 'search'> & { cartToken: string | null }) {
  const { q, variants, isAll } = search
  return (
    <div className="grid gap-2">
      <ProductSearch q={q}>
        {cartToken && <input type="hidden" name="cartToken" value={cartToken} />}
      </ProductSearch>
      <p role="status" className="text-sm text-muted empty:hidden">
        {q && variants.length === 0 && 'No published product was found.'}
        {!isAll && 'These are the best matches. Add a word, such as the size, to find others.'}
      </p>
      {variants.length > 0 && (
        <ul aria-label="Products found" className="divide-y divide-line">
          {variants.map((variant) => (
            <FoundVariant key={variant.id} {...variant} />
          ))}
        </ul>
      )}
    </div>
  )
}
