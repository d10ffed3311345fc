import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { listWithdrawals } from '~/business/admin/withdrawals'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { WithdrawalBadge } from '~/ui/admin/withdrawals/withdrawal-card'
import { DateTime } from '~/ui/date-time'
import { EmptyState } from '~/ui/empty-state'
import { Pagination } from '~/ui/pagination'
import { PathLink } from '~/ui/path-link'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Withdrawals')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listWithdrawals(inputFrom(args), await contextFrom(args)), args)

export default function Withdrawals() {
  const { withdrawals, page, pageCount } = useLoaderData<typeof loader>()
  return (
    <AdminPage title="Withdrawals" description="The one that has waited longest comes first.">
      {withdrawals.length === 0 ? (
        <EmptyState title="No one has withdrawn">
          Requests from the withdrawal button at the foot of every page arrive here.
        </EmptyState>
      ) : (
        <ul
          aria-label="Withdrawals"
          className="divide-y divide-line rounded-card border border-line bg-surface"
        >
          {withdrawals.map((withdrawal) => (
            <li key={withdrawal.id} className="flex items-center justify-between gap-4 px-5 py-3">
              <div className="min-w-0 wrap-anywhere">
                <PathLink to={`/admin/withdrawals/${withdrawal.id}`} className="link font-semibold">
                  Withdrawal {withdrawal.id}
                  {withdrawal.number && ` from order ${withdrawal.number}`}
                </PathLink>
                <p className="text-sm text-muted">
                  {withdrawal.name} · <DateTime value={withdrawal.receivedAt} format="dateTime" />
                </p>
              </div>
              <WithdrawalBadge {...withdrawal} />
            </li>
          ))}
        </ul>
      )}
      <Pagination page={page} pageCount={pageCount} />
    </AdminPage>
  )
}
