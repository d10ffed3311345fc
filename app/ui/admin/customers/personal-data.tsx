import { formatCount } from '~/business/core/text/count'
import { styleButton } from '../../button'
import { Card } from '../../card'
import { Notice } from '../../notice'
import { ConfirmForm } from '../confirm-form'
import type { CustomerDetails } from './customer-facts'

const LIST = 'list-disc space-y-1 pl-5'

export function ExportCard({ id }: Pick<CustomerDetails, 'id'>) {
  const button = styleButton({ variant: 'secondary', size: 'sm' })
  return (
    <Card title="Export their data">
      <p className="text-sm text-muted">
        Their account, addresses, orders, carts and mail, with your notes on their orders. Read it
        before you pass it on.
      </p>
      <div className="mt-4 flex flex-wrap gap-3">
        <a href={`/admin/customers/${id}/export`} className={button}>
          Download as text
        </a>
        <a href={`/admin/customers/${id}/export?format=json`} className={button}>
          Download as JSON
        </a>
      </div>
    </Card>
  )
}

export function ErasureCard({ email, erasure }: Pick<CustomerDetails, 'email' | 'erasure'>) {
  return (
    <Card title="Erase their data">
      <p className="mb-4 text-sm text-muted">
        For someone who asks to be forgotten. Your invoices and sales figures stay as they are.
      </p>
      {erasure.obstacles.length > 0 ? (
        <Notice tone="warning">
          <p className="font-semibold">They cannot be erased yet.</p>
          <ul className={LIST}>
            {erasure.obstacles.map((obstacle) => (
              <li key={obstacle}>{obstacle}</li>
            ))}
          </ul>
        </Notice>
      ) : (
        <ConfirmForm intent="erase" label="Erase customer" confirmLabel="Yes, erase for good">
          <p className="wrap-anywhere">{`Erase ${email}? This cannot be undone.`}</p>
          <ErasurePlan {...erasure} />
        </ConfirmForm>
      )}
    </Card>
  )
}

function ErasurePlan({ hasAccount, orders, invoices, othersOrders }: CustomerDetails['erasure']) {
  return (
    <>
      <h3 className="font-semibold">What goes</h3>
      <ul className={LIST}>
        {hasAccount && <li>Their account and saved addresses.</li>}
        {orders > 0 && (
          <li>
            {`From ${formatCount(orders, 'order')}: name, email, phone, addresses, notes, tracking numbers and timeline. Their links to their orders stop working.`}
          </li>
        )}
        <li>
          Their carts, mail, withdrawal requests and webhook deliveries, and any uploaded list of
          customers that may name them.
        </li>
      </ul>
      <h3 className="font-semibold">What stays</h3>
      <ul className={LIST}>
        {invoices > 0 && (
          <li>
            {`Invoices and credit notes (${invoices}), with the name and address that are printed on them.`}
          </li>
        )}
        {orders > 0 && <li>Each order’s items, amounts, dates, payments, country and region.</li>}
        {othersOrders.length > 0 && (
          <li>{`Orders that another account placed with this email: ${othersOrders.join(', ')}.`}</li>
        )}
        <li>
          Copies outside the shop: backups, your inbox, the card provider, connected programs.
        </li>
      </ul>
    </>
  )
}
