import { collect, pipe } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import { getChecklist } from '../settings/checklist'
import { getSales } from './sales'
import { getAlerts, getLowStock, getOrdersToShip, getUnpaidOrders } from './to-do'

export const getDashboard = pipe(
  requireStaff,
  collect({
    checklist: getChecklist,
    sales: getSales,
    alerts: getAlerts,
    toShip: getOrdersToShip,
    unpaid: getUnpaidOrders,
    lowStock: getLowStock,
  }),
)
