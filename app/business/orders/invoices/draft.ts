// What a document goes through: Draft → NumberedDraft → a row of Invoice, which never changes.
import type { Invoice } from '~/business/core/database'
import type { Printout } from '~/business/core/ports/printer'
import type { TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import type { Order } from '../order'
import type { Numbering } from './series'

type Columns = 'kind' | 'position' | 'refundId' | 'testMode' | 'country' | 'shipping'

export interface Draft extends Pick<Invoice, Columns> {
  order: Order
  /** All its money. Negative where that goes back to the buyer. */
  taxes: TaxAtRate[]
  /** What one kind of document says, and another does not. */
  text: Pick<Printout, 'parties' | 'items' | 'explanation'> & {
    facts: [label: string, value: string][]
  }
}

export interface NumberedDraft extends Draft, Numbering {
  issuedAt: Date
  /** The date that it bears, where that is not `issuedAt`. */
  datedAt?: Date
}

export const INVOICE_POSITION = 1
