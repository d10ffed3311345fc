import {
  listChosenIds,
  toCategorised,
  type Categorised,
} from '~/business/catalog/categories/category-tree'
import type { Categorising } from './bulk-edit'

/** An added category becomes the main one only where there was none. */
export function recategorise(
  product: Categorised,
  { mode, categoryId }: Categorising,
): Categorised {
  const chosen = listChosenIds(product)
  if (mode === 'remove') return toCategorised(chosen.filter((id) => id !== categoryId))
  return toCategorised(mode === 'add' ? [...chosen, categoryId] : [categoryId])
}
