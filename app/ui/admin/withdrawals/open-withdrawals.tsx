import { Notice } from '../../notice'
import { PathLink } from '../../path-link'

export function OpenWithdrawals({ count }: { count: number }) {
  if (count === 0) return null
  return (
    <Notice tone="warning">
      <PathLink to="/admin/withdrawals" className="font-semibold underline">
        {count === 1 ? '1 withdrawal is' : `${count} withdrawals are`} waiting for you
      </PathLink>
    </Notice>
  )
}
