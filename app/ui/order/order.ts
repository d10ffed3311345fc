import type { SerializeFrom } from '@remix-run/node'
import type { OrderView } from '~/business/orders/present-order'

/** As a page receives it, with its dates as text. */
export type Order = SerializeFrom<OrderView>

export type Shipment = Order['shipments'][number]
