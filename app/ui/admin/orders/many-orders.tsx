import type { SerializeFrom } from '@remix-run/node'
import type { OrderRow } from '~/business/admin/orders/order-rows'
import type { changeManyOrders } from '~/business/admin/orders'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import type { Outcome } from '~/web/outcomes'
import { Button, ButtonLink } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { postIntent } from '../../form/post-intent'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { OrderTable } from './order-table'

type Preview = Extract<SerializeFrom<UnpackData<typeof changeManyOrders>>, { orders: unknown }>

/** The list, with a box to tick in each row, and what can be done to those that are ticked. */
export function OrderSelection({ orders }: { orders: OrderRow[] }) {
  const button = { variant: 'secondary', size: 'sm' } as const
  return (
    <IntentForm
      intent={['previewCancel', 'markPaid', 'ship', 'printSlips']}
      className="grid grid-cols-1 gap-3"
    >
      {/* The first is what Enter presses, so it is one that changes nothing. */}
      <div
        role="group"
        aria-label="With the ticked orders"
        className="flex flex-wrap items-center gap-2"
      >
        <span aria-hidden className="text-sm text-muted max-sm:w-full">
          With the ticked orders:
        </span>
        <Button {...button} {...postIntent('printSlips')}>
          Print packing slips
        </Button>
        <Button {...button} {...postIntent('markPaid')}>
          Mark paid
        </Button>
        <Button {...button} {...postIntent('ship')}>
          Mark shipped
        </Button>
        <Button {...button} {...postIntent('previewCancel')}>
          Cancel orders…
        </Button>
      </div>
      <OrderTable orders={orders} selectable />
    </IntentForm>
  )
}

function OrderLink({ number }: { number: number }) {
  return (
    <PathLink to={`/admin/orders/${number}`} className="font-semibold underline">
      #{number}
    </PathLink>
  )
}

const countOrders = ({ length }: unknown[]): string => formatCount(length, 'order')

export function CancelQuestion({ orders, back }: Pick<Preview, 'orders'> & { back: string }) {
  const allowed = orders.filter(({ refusal }) => !refusal)
  return (
    <Card title={allowed.length > 0 ? `Cancel ${countOrders(allowed)}?` : 'None can be cancelled'}>
      <IntentForm intent="cancel" className="grid gap-4 text-sm">
        <ul className="grid gap-1.5 wrap-anywhere">
          {orders.map(({ number, name, refund, refusal }) => (
            <li key={number} className={refusal ? 'text-muted' : undefined}>
              {!refusal && <input type="hidden" name="numbers[]" value={number} />}
              <OrderLink number={number} /> {name}:{' '}
              {refusal ??
                (refund > 0 ? (
                  <>
                    <Price amount={refund} /> to refund
                  </>
                ) : (
                  'nothing to refund'
                ))}
            </li>
          ))}
        </ul>
        {allowed.length > 0 && (
          <p>
            Their items go back into stock, and the customers are told by mail. Card payments are
            refunded, unless they are disputed; you pay back the others yourself. This cannot be
            undone.
          </p>
        )}
        <div className="flex flex-wrap gap-3">
          {allowed.length > 0 && (
            <Button variant="danger">Yes, cancel {countOrders(allowed)}</Button>
          )}
          <ButtonLink to={back} variant="secondary">
            Go back
          </ButtonLink>
        </div>
      </IntentForm>
    </Card>
  )
}

export function Outcomes({ outcomes }: { outcomes: Outcome[] }) {
  const groups = [
    { tone: 'danger', words: 'Failed', list: outcomes.filter(({ success }) => !success) },
    { tone: 'success', words: 'Done', list: outcomes.filter(({ success }) => success) },
  ] as const
  return groups.map(
    ({ tone, words, list }) =>
      list.length > 0 && (
        <Notice
          key={tone}
          tone={tone}
          title={`${words} for ${list.length} of ${countOrders(outcomes)}`}
        >
          <ul className="grid gap-1">
            {list.map(({ number, message }) => (
              <li key={number}>
                <OrderLink number={number} /> {message}
              </li>
            ))}
          </ul>
        </Notice>
      ),
  )
}
