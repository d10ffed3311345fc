import { chooseRange } from '~/business/admin/reports/choose-range'
import { sumSales } from '~/business/admin/reports/sum-sales'
import { getChecklist } from '~/business/admin/settings/checklist'
import { checkShop } from '~/business/admin/status'
import { requireStaff } from '~/business/core/permissions'
import { assign, collect, pipe } from '~/compose/with-context'
import { listShopAlerts } from './shop-alerts'
import { addQueues, getLowStock } from './to-do'

const lastThirtyDays = () => ({ preset: 'last30Days', from: null, to: null }) as const
const withoutConnecting = () => ({ connect: false })

/** From what the shop already knows, so that the page never waits on the network. */
const getStatus = pipe(withoutConnecting, checkShop)

export const getDashboard = pipe(
  requireStaff,
  collect({ range: pipe(lastThirtyDays, chooseRange) }),
  addQueues,
  assign({
    shopAlerts: listShopAlerts,
    checklist: getChecklist,
    sales: sumSales,
    lowStock: getLowStock,
    status: getStatus,
  }),
)
