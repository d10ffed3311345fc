import { Form } from '@remix-run/react'
import type { listAllProducts } from '~/business/admin/products'
import type { UnpackData } from '~/compose'
import { Button } from '../../button'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { PathLink } from '../../path-link'
import { CategorySelect } from '../category-select'
import { STATUS_OPTIONS } from './status-badge'

export type ProductList = UnpackData<typeof listAllProducts>

const ANY = { value: '', label: 'Any' }

const STOCK_OPTIONS = [
  { value: 'in', label: 'In stock' },
  { value: 'low', label: 'Low on a variant' },
  { value: 'out', label: 'None left' },
  { value: 'untracked', label: 'Not tracked' },
]

const SORT_OPTIONS = [
  { value: '', label: 'Newest' },
  { value: 'name-asc', label: 'Name, A to Z' },
  { value: 'name-desc', label: 'Name, Z to A' },
  { value: 'price-asc', label: 'Lowest price' },
  { value: 'price-desc', label: 'Highest price' },
  { value: 'stock-asc', label: 'Least stock' },
  { value: 'stock-desc', label: 'Most stock' },
  { value: 'changed-desc', label: 'Last changed' },
  { value: 'changed-asc', label: 'Longest unchanged' },
]

/** What the list was asked for, as the fields of a form or a link. */
export function listQueryFields({ listing }: Pick<ProductList, 'listing'>): [string, string][] {
  const { q, status, categoryId, vendor, stock, sort } = listing
  return Object.entries({ q, status, categoryId, vendor, stock, sort }).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  )
}

export function ProductFilter({ listing, categories, vendors }: ProductList) {
  const fields = listQueryFields({ listing })
  const { vendor } = listing
  const offered = vendor && !vendors.includes(vendor) ? [vendor, ...vendors] : vendors
  return (
    <Form
      key={fields.join()}
      role="search"
      className="grid grid-cols-2 items-end gap-3 *:min-w-0 md:grid-cols-4"
    >
      <TextField
        name="q"
        type="search"
        label="Search"
        placeholder="Name, SKU or tag"
        className="col-span-2"
        defaultValue={listing.q}
      />
      <SelectField
        name="status"
        label="Status"
        options={[ANY, ...STATUS_OPTIONS]}
        defaultValue={listing.status}
      />
      <CategorySelect
        label="Category"
        none="Any"
        categories={categories}
        defaultValue={listing.categoryId}
      />
      <SelectField
        name="vendor"
        label="Vendor"
        options={[ANY, ...offered.map((name) => ({ value: name, label: name }))]}
        defaultValue={vendor}
      />
      <SelectField
        name="stock"
        label="Stock"
        options={[ANY, ...STOCK_OPTIONS]}
        defaultValue={listing.stock}
      />
      <SelectField name="sort" label="Sort by" options={SORT_OPTIONS} defaultValue={listing.sort} />
      <div className="flex items-center gap-3">
        <Button variant="secondary" className="grow">
          Filter
        </Button>
        {fields.length > 0 && (
          <PathLink to="/admin/products" className="link py-2 text-sm font-semibold">
            Clear
          </PathLink>
        )}
      </div>
    </Form>
  )
}
