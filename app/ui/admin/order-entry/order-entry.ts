import type { SerializeFrom } from '@remix-run/node'
import type { getOrderEntry } from '~/business/admin/order-entry'
import type { UnpackData } from '~/compose'

export type OrderEntry = SerializeFrom<UnpackData<typeof getOrderEntry>>
