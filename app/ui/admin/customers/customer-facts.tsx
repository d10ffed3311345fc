import type { SerializeFrom } from '@remix-run/node'
import type { getCustomer, listCustomers } from '~/business/admin/customers'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { Price } from '../../price'

export type CustomerRow = SerializeFrom<UnpackData<typeof listCustomers>>['customers'][number]
export type CustomerDetails = SerializeFrom<UnpackData<typeof getCustomer>>

const KINDS = {
  guest: { label: 'Guest', tone: 'neutral' },
  account: { label: 'Account', tone: 'info' },
  unconfirmed: { label: 'Unconfirmed account', tone: 'warning' },
  staff: { label: 'Staff', tone: 'brand' },
} as const

export function KindBadge({ kind }: Pick<CustomerRow, 'kind'>) {
  return <Badge tone={KINDS[kind].tone}>{KINDS[kind].label}</Badge>
}

/** A line for each currency. */
export function Spent({ spent }: Pick<CustomerRow, 'spent'>) {
  if (spent.length === 0) return <Price amount={0} />
  return spent.map(({ amount, ...currency }) => (
    <Price key={currency.currency} amount={amount} currency={currency} className="block" />
  ))
}
