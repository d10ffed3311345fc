import type { ReactNode } from 'react'
import { SearchBox } from './search-box'

export function ProductSearch(props: { q: string; children?: ReactNode }) {
  return <SearchBox name="Products" label="Find a product" placeholder="Name or SKU" {...props} />
}
