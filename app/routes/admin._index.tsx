import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { actOnDashboard, getDashboard } from '~/business/admin/dashboard'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { LowStock } from '~/ui/admin/dashboard/low-stock'
import { OrderQueue } from '~/ui/admin/dashboard/order-queue'
import { SalesCard } from '~/ui/admin/dashboard/sales-card'
import { SetupChecklist } from '~/ui/admin/dashboard/setup-checklist'
import { ShopAlerts } from '~/ui/admin/dashboard/shop-alerts'
import { StatusCard } from '~/ui/admin/dashboard/status-card'
import { LawGaps } from '~/ui/admin/law/law-gaps'
import { OpenWithdrawals } from '~/ui/admin/withdrawals/open-withdrawals'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Dashboard')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getDashboard({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await actOnDashboard(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) => (intent === 'dismissAlert' ? '/admin' : null),
    confirm: 'Dismissed the alert. It comes back if the trouble does.',
  })

export default function DashboardPage() {
  const {
    shopAlerts,
    lawGaps,
    openWithdrawals,
    checklist,
    range,
    sales,
    alerts,
    toShip,
    unpaid,
    lowStock,
    status,
  } = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  const checked = reply?.success && reply.data.intent === 'checkConnections' ? reply.data : null
  return (
    <AdminPage title="Dashboard">
      <ShopAlerts alerts={shopAlerts} />
      <OpenWithdrawals count={openWithdrawals} />
      <SetupChecklist checklist={checklist} />
      <LawGaps gaps={lawGaps} linked />
      {alerts.count > 0 && <OrderQueue title="Needs attention" status="attention" queue={alerts} />}
      <SalesCard range={range} sales={sales} />
      <div className="grid gap-6 md:grid-cols-2">
        <OrderQueue
          title="To ship"
          status="paid"
          queue={toShip}
          empty="Nothing is waiting to be shipped."
        />
        <OrderQueue
          title="Awaiting payment"
          status="awaiting_payment"
          queue={unpaid}
          empty="No order is waiting for its payment."
        />
      </div>
      <div className="grid items-start gap-6 md:grid-cols-2">
        <StatusCard findings={checked?.status ?? status} connected={checked !== null} />
        <LowStock {...lowStock} />
      </div>
    </AdminPage>
  )
}
