import { listLawGaps } from '~/business/admin/law/list-law-gaps'
import { chooseRange } from '~/business/admin/reports/choose-range'
import { sumSales } from '~/business/admin/reports/sum-sales'
import { getChecklist } from '~/business/admin/settings/checklist'
import { checkShop } from '~/business/admin/status'
import { countOpenWithdrawals } from '~/business/admin/withdrawals/list-withdrawals'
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
    lawGaps: listLawGaps,
    openWithdrawals: countOpenWithdrawals,
    sales: sumSales,
    lowStock: getLowStock,
    status: getStatus,
  }),
)
