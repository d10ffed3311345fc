import type { getStockHistory } from '~/business/admin/products'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Button } from '../../button'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import { PathLink } from '../../path-link'
import { Table } from '../../table'

type Page = UnpackData<typeof getStockHistory>
type Change = Page['history']['changes'][number]

const CAUSES: Record<Change['cause'], string> = {
  creation: 'Created',
  order: 'Sold in',
  cancellation: 'Cancelled',
  refund: 'Restocked from a refund of',
  edit: 'Edited',
  adjustment: 'Adjusted',
  import: 'Imported',
}

export function AdjustStockForm({ adjustments }: Pick<Page, 'adjustments'>) {
  return (
    <Card title="Adjust the stock">
      <IntentForm
        key={adjustments}
        intent="adjustStock"
        className="grid items-start gap-3 sm:grid-cols-[1fr_2fr_auto]"
      >
        <input type="hidden" name="adjustments" value={adjustments} />
        <TextField
          name="by"
          label="Units"
          hint="12 adds twelve, -3 takes three."
          autoComplete="off"
        />
        <TextField name="reason" label="Reason" hint="Such as a delivery, or breakage." />
        <Button className="justify-self-start sm:mt-6.5">Adjust stock</Button>
      </IntentForm>
    </Card>
  )
}

export function StockHistory({ history: { changes, opening } }: Pick<Page, 'history'>) {
  return (
    <Table label="History of the stock">
      <thead>
        <tr>
          <th>What changed it</th>
          <th className="max-md:hidden">Who</th>
          <th className="max-md:hidden">When</th>
          <th className="text-right">Change</th>
          <th className="text-right">After</th>
        </tr>
      </thead>
      <tbody>
        {changes.map((change) => (
          <tr key={change.id} className="align-top">
            <td className="wrap-anywhere">
              <Cause {...change} />
              <p className="text-muted md:hidden">
                {change.actor}, <DateTime value={change.createdAt} format="dateTime" />
              </p>
            </td>
            <td className="wrap-anywhere max-md:hidden">{change.actor}</td>
            <td className="whitespace-nowrap max-md:hidden">
              <DateTime value={change.createdAt} format="dateTime" />
            </td>
            <td className="text-right tabular-nums">
              {change.after !== null &&
                change.by.toLocaleString('en', { signDisplay: 'exceptZero' })}
            </td>
            <td className="text-right font-semibold tabular-nums">
              {change.after === null ? 'Not tracked' : formatCount(change.after)}
            </td>
          </tr>
        ))}
        {opening !== null && (
          <tr className="text-muted">
            <td>Before the history began. How it came to this was not recorded.</td>
            <td colSpan={2} className="max-md:hidden" />
            <td />
            <td className="text-right tabular-nums">{formatCount(opening)}</td>
          </tr>
        )}
      </tbody>
    </Table>
  )
}

function Cause({ cause, orderNumber, reason, before, after }: Change) {
  return (
    <p>
      {CAUSES[cause]}
      {orderNumber && (
        <>
          {' '}
          <PathLink to={`/admin/orders/${orderNumber}`} className="link whitespace-nowrap">
            order {orderNumber}
          </PathLink>
        </>
      )}
      {before === null && cause !== 'creation' && ', and tracking switched on'}
      {after === null && ', and tracking switched off'}
      {reason && `: ${reason}`}
    </p>
  )
}
