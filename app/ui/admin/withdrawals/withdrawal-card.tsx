import type { SerializeFrom } from '@remix-run/node'
import type { ReactNode } from 'react'
import type { getWithdrawal } from '~/business/admin/withdrawals'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { ButtonLink } from '../../button'
import { Card } from '../../card'
import { DateTime } from '../../date-time'

export type Withdrawal = SerializeFrom<UnpackData<typeof getWithdrawal>>['withdrawal']

export function WithdrawalBadge({ closedAt, number }: Withdrawal) {
  if (closedAt) return <Badge>Done</Badge>
  return number ? <Badge tone="warning">Open</Badge> : <Badge tone="danger">No order found</Badge>
}

type WithdrawalCardProps = { withdrawal: Withdrawal; title: string; children: ReactNode }

export function WithdrawalCard({ withdrawal, title, children }: WithdrawalCardProps) {
  const facts = {
    Received: <DateTime value={withdrawal.receivedAt} format="dateTime" />,
    Name: withdrawal.name,
    Email: withdrawal.email,
    Order: withdrawal.contract,
    Items: withdrawal.items || 'The whole order',
  }
  return (
    <Card title={title} actions={<WithdrawalBadge {...withdrawal} />}>
      <dl className="mb-4 grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5 text-sm">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} className="contents">
            <dt className="text-muted">{name}</dt>
            <dd className="min-w-0 wrap-anywhere whitespace-pre-line">{value}</dd>
          </div>
        ))}
      </dl>
      {children}
    </Card>
  )
}

/** For the order's page. */
export function OrderWithdrawals({ withdrawals }: { withdrawals: Withdrawal[] }) {
  return withdrawals.map((withdrawal) => (
    <WithdrawalCard
      key={withdrawal.id}
      withdrawal={withdrawal}
      title={`Withdrawal ${withdrawal.id}`}
    >
      <ButtonLink to={`/admin/withdrawals/${withdrawal.id}`} variant="secondary" size="sm">
        Open the request
      </ButtonLink>
    </WithdrawalCard>
  ))
}
