import { formatCount } from '~/business/core/text/count'
import { DateTime } from '../../date-time'
import { Checkbox } from '../../form/checkbox'
import { Icon } from '../../icon'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { ProductImage } from '../../product-image'
import { Table } from '../../table'
import { SelectAll } from '../select-all'
import { listQueryFields, type ProductList } from './product-filter'
import { StatusBadge } from './status-badge'

export function ProductTable({ products, categories, listing }: ProductList) {
  return (
    <Table label="Products">
      <thead>
        <tr>
          <td className="w-0 bg-sunken pr-0">
            <SelectAll name="ids[]" label="Select all on this page" />
          </td>
          <SortHeader by="name" label="Product" listing={listing} />
          <th className="max-sm:hidden">Status</th>
          <th className="max-xl:hidden">Category</th>
          <SortHeader by="stock" label="Stock" listing={listing} className="text-right" />
          <SortHeader
            by="price"
            label="Price"
            listing={listing}
            className="text-right max-sm:hidden"
          />
          <SortHeader by="changed" label="Changed" listing={listing} className="max-md:hidden" />
        </tr>
      </thead>
      <tbody>
        {products.map((product) => (
          <tr key={product.id} className="has-checked:bg-brand-soft/50">
            <td className="pr-0">
              <Checkbox
                name="ids[]"
                value={product.id}
                label={`Select ${product.name}`}
                hideLabel
                className="w-5"
              />
            </td>
            <td className="py-2 max-sm:pr-0">
              <NameCell product={product} />
            </td>
            <td className="max-sm:hidden">
              <StatusBadge status={product.status} />
            </td>
            <td className="max-xl:hidden">
              {categories.find(({ id }) => id === product.categoryId)?.name}
            </td>
            <td className="text-right tabular-nums sm:whitespace-nowrap">
              <PathLink to={`/admin/products/${product.id}/variants`} className="hover:underline">
                <Stock units={product.stock} />
                <span className="sr-only">: stock of {product.name}</span>
              </PathLink>
            </td>
            <td className="text-right whitespace-nowrap tabular-nums max-sm:hidden">
              <LowestPrice product={product} />
            </td>
            <td className="whitespace-nowrap text-muted max-md:hidden">
              <DateTime value={product.updatedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

type SortHeaderProps = Pick<ProductList, 'listing'> & {
  by: string
  label: string
  className?: string
}

function SortHeader({ by, label, listing, className }: SortHeaderProps) {
  const [column, direction] = listing.sort?.split('-') ?? []
  const isSorted = column === by
  const goesDown = isSorted ? direction === 'asc' : by === 'changed'
  const query = new URLSearchParams(listQueryFields({ listing }))
  query.set('sort', `${by}-${goesDown ? 'desc' : 'asc'}`)
  const order = direction === 'asc' ? 'ascending' : 'descending'
  return (
    <th aria-sort={isSorted ? order : undefined} className={className}>
      <PathLink
        to={`/admin/products?${query}`}
        className="inline-flex items-center gap-1 hover:text-ink hover:underline"
      >
        {label}
        {isSorted && (
          <Icon
            name="arrowRight"
            className={`size-4 ${direction === 'asc' ? '-rotate-90' : 'rotate-90'}`}
          />
        )}
      </PathLink>
    </th>
  )
}

type WithRow = { product: ProductList['products'][number] }

function NameCell({ product }: WithRow) {
  const variants = product.variantCount > 1 && formatCount(product.variantCount, 'variant')
  return (
    <div className="flex items-center gap-3">
      <ProductImage image={product.image} sizes="48px" decorative className="w-12 rounded-lg" />
      <div className="wrap-anywhere">
        <PathLink to={`/admin/products/${product.id}`} className="link font-semibold">
          {product.name}
        </PathLink>
        <p className="text-muted max-sm:hidden">
          {[product.vendor, variants].filter(Boolean).join(' · ')}
        </p>
        <p className="sm:hidden">
          <LowestPrice product={product} />
          {product.status === 'draft' && <span className="text-muted"> · Draft</span>}
        </p>
      </div>
    </div>
  )
}

function LowestPrice({ product }: WithRow) {
  return (
    <>
      {product.maxPrice > product.price && <span className="text-muted">from </span>}
      <Price amount={product.price} />
    </>
  )
}

function Stock({ units }: { units: number | null }) {
  if (units === null) return <span className="text-muted">Not tracked</span>
  return (
    <span className={units > 0 ? undefined : 'font-semibold text-danger'}>
      {formatCount(units)}
    </span>
  )
}
