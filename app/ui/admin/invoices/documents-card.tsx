import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { Notice } from '../../notice'
import { Price } from '../../price'
import type { OrderDetails } from '../orders/order-details'
import { DocumentLink } from './document-link'

export function DocumentsCard({ documents }: Pick<OrderDetails, 'documents'>) {
  if (documents.length === 0) return null
  return (
    <Card title="Documents">
      <ul className="grid gap-3 text-sm">
        {documents.map((document) => (
          <li key={document.number} className="flex justify-between gap-4">
            <div>
              <DocumentLink {...document} />
              <p className="text-muted">
                PDF · <DateTime value={document.issuedAt} />
              </p>
            </div>
            <Price amount={document.total} />
          </li>
        ))}
      </ul>
      {documents.some(({ isSpelledOut }) => isSpelledOut) && (
        <Notice tone="warning" className="mt-4">
          Some characters are not Latin, Greek or Cyrillic, so the PDF gives them by their Unicode
          numbers. To print them as they are, use the Invoice button above.
        </Notice>
      )}
    </Card>
  )
}
