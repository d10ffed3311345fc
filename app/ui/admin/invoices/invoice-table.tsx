import type { SerializeFrom } from '@remix-run/node'
import type { listInvoices } from '~/business/admin/invoices'
import type { UnpackData } from '~/compose'
import { DateTime } from '../../date-time'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { Table } from '../../table'
import { TestBadge } from '../orders/test-badge'
import { DocumentLink } from './document-link'

type InvoiceList = SerializeFrom<UnpackData<typeof listInvoices>>

export function InvoiceTable({ documents }: Pick<InvoiceList, 'documents'>) {
  return (
    <Table label="Invoices and credit notes">
      <thead>
        <tr>
          <th>PDF</th>
          <th className="max-md:hidden">Date</th>
          <th>Order</th>
          <th className="max-md:hidden">Buyer</th>
          <th className="text-right max-md:hidden">Tax</th>
          <th className="text-right">Total</th>
        </tr>
      </thead>
      <tbody>
        {documents.map((document) => (
          <tr key={document.number}>
            <td>
              <DocumentLink {...document} /> <TestBadge testMode={document.testMode} />
              <p className="text-xs text-muted md:hidden">
                <DateTime value={document.issuedAt} />
              </p>
            </td>
            <td className="whitespace-nowrap max-md:hidden">
              <DateTime value={document.issuedAt} />
            </td>
            <td>
              <PathLink to={`/admin/orders/${document.orderNumber}`} className="link">
                #{document.orderNumber}
              </PathLink>
            </td>
            <td className="wrap-anywhere max-md:hidden">{document.buyer}</td>
            <td className="text-right tabular-nums max-md:hidden">
              <Price amount={document.tax} />
            </td>
            <td className="text-right tabular-nums">
              <Price amount={document.total} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
