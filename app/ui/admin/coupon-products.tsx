import { useRef, type KeyboardEvent } from 'react'
import type { getNewCouponForm } from '~/business/admin/coupons'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Button } from '../button'
import { FieldMessages, styleLabel, useField } from '../form/field'
import { TextField } from '../form/text-field'
import { Price } from '../price'

type Offered = UnpackData<typeof getNewCouponForm>['products']
type CouponProductsProps = { products: Offered; savedIds: number[] }

const SEARCH = { variant: 'secondary', formMethod: 'get', formAction: '?#products' } as const

function describeSearch({ q, total, page, pageCount }: Offered): string {
  if (!q) return ''
  if (total === 0) return `No product matches “${q}”.`
  const where = pageCount > 1 ? `, page ${page} of ${pageCount}` : ''
  return `Found ${formatCount(total, 'product')}${where}.`
}

/** Searching reloads the page with the whole form in its URL, so nothing typed or ticked is lost. */
export function CouponProducts({ products, savedIds }: CouponProductsProps) {
  const { page, pageCount } = products
  const field = useField({ name: 'productIds' })
  const ticked = field.typed?.map(Number) ?? savedIds
  const search = useRef<HTMLDivElement>(null)
  function searchOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter') return
    event.preventDefault()
    search.current?.querySelector('button')?.click()
  }
  const rows = [
    ...products.chosen,
    ...products.deletedIds.map((id) => ({
      id,
      name: 'A deleted product',
      status: '',
      price: null,
    })),
    ...products.found,
  ]
  return (
    <fieldset id="products" className="grid min-w-0 scroll-mt-24 gap-3">
      <legend className={styleLabel()}>Products</legend>
      <div ref={search} className="flex items-end gap-3">
        <TextField
          name="q"
          type="search"
          label="Find products"
          hideLabel
          placeholder="Name or SKU"
          className="grow"
          defaultValue={products.q}
          onKeyDown={searchOnEnter}
        />
        <Button {...SEARCH}>Search</Button>
      </div>
      <p aria-live="polite" className="text-sm text-muted">
        {describeSearch(products)} Those that you tick stay while you search for more.
      </p>
      <ul className="divide-y divide-line rounded-control border border-line empty:hidden">
        {rows.map(({ id, name, status, price }) => (
          <li key={id}>
            <label className="flex cursor-pointer items-start gap-3 px-3 py-2 has-checked:bg-brand-soft/50">
              <input
                {...field.control}
                type="checkbox"
                value={id}
                defaultChecked={ticked.includes(id)}
                className="mt-0.5 size-5 shrink-0 accent-brand"
              />
              <span className="min-w-0 grow wrap-anywhere">
                {name}
                {status === 'draft' && <span className="text-muted"> (draft)</span>}
              </span>
              {price !== null && <Price amount={price} />}
            </label>
          </li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-3 empty:hidden">
        {page > 1 && (
          <Button {...SEARCH} name="page" value={page - 1}>
            Previous results
          </Button>
        )}
        {page < pageCount && (
          <Button {...SEARCH} name="page" value={page + 1}>
            Next results
          </Button>
        )}
      </div>
      <FieldMessages field={field} />
    </fieldset>
  )
}
