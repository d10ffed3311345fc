import type * as z from 'zod'
import type { OrderLine } from '~/business/core/database'
import { InputError } from '~/compose/with-context'
import type { Order } from '../order'
import type { Units } from './left-to-ship'
import type { lineChoice } from './shipment-forms'

interface Limit {
  countLeft: (line: OrderLine) => number
  /** Says how many may be chosen. */
  explain: (left: number) => string
}

/** The units that a form names, and an error for each row that names more than there are. */
export function chooseUnits(
  { order, lines }: { order: Order; lines: z.output<typeof lineChoice>[] },
  { countLeft, explain }: Limit,
): { units: Units; errors: InputError[] } {
  const units: Units = []
  const errors: InputError[] = []
  for (const [index, { lineId, quantity }] of lines.entries()) {
    if (!quantity) continue
    const line = order.lines.find(({ id }) => id === lineId)
    const refuse = (why: string) => errors.push(new InputError(why, ['lines', index, 'quantity']))
    if (!line) refuse(`This order has no line with the id ${lineId}.`)
    else if (units.some((other) => other.lineId === lineId)) refuse('This line is named twice.')
    else if (quantity > countLeft(line)) refuse(explain(countLeft(line)))
    else units.push({ lineId, quantity })
  }
  return { units, errors }
}
