import type { changeShipping } from '~/business/admin/shipping'
import type { UnpackData } from '~/compose'

export function wordShippingChange(done: UnpackData<typeof changeShipping>): string {
  switch (done.intent) {
    case 'createZone':
      return `Created the zone “${done.name}”.`
    case 'updateZone':
      return `Saved the zone “${done.name}”.`
    case 'deleteZone':
      return 'Deleted the zone and its methods.'
    case 'addMethod':
      return `Added the method “${done.name}”.`
    case 'updateMethod':
      return `Saved the method “${done.name}”.`
    case 'deleteMethod':
      return 'Deleted the method.'
  }
}
