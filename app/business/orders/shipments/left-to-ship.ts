import type { OrderLine, Shipment } from '~/business/core/database'
import { sum } from '~/business/core/money/arithmetic'

export type Units = Shipment['lines']
type WithLines = { lines: OrderLine[] }

/** A refund takes unshipped units first, unless it is a return, so nothing refunded can ship. */
export function countLeftToShip(line: OrderLine): number {
  const { quantity, shippedQuantity, refundedQuantity, returnedQuantity } = line
  return Math.max(0, quantity - shippedQuantity - (refundedQuantity - returnedQuantity))
}

export function listLeftToShip({ lines }: WithLines): Units {
  return lines
    .map((line) => ({ lineId: line.id, quantity: countLeftToShip(line) }))
    .filter(({ quantity }) => quantity > 0)
}

export const hasLeftToShip = (order: WithLines): boolean => listLeftToShip(order).length > 0

export const hasShipments = ({ lines }: WithLines): boolean =>
  lines.some(({ shippedQuantity }) => shippedQuantity > 0)

export const countUnits = (units: { quantity: number }[]): number =>
  sum(units.map(({ quantity }) => quantity))

/** The lines that the units belong to, each with that quantity in place of its own. */
export function pickLines({ lines }: WithLines, units: Units): OrderLine[] {
  return lines.flatMap((line) =>
    units.filter(({ lineId }) => lineId === line.id).map(({ quantity }) => ({ ...line, quantity })),
  )
}
