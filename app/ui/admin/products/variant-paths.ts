import type { changeVariant } from '~/business/admin/products'
import type { UnpackData } from '~/compose'

export const toVariantPath = ({ id }: { id: number }): string => `/admin/products/variants/${id}`

export const toStockPath = (variant: { id: number }): string => `${toVariantPath(variant)}/stock`

/** Where a change to one variant leads. A deletion gives the id of its product. */
export function toPathAfter({ intent, id }: UnpackData<typeof changeVariant>): string {
  if (intent === 'delete') return `/admin/products/${id}/variants`
  return intent === 'update' ? toVariantPath({ id }) : toStockPath({ id })
}
