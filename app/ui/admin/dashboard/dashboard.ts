import type { getDashboard } from '~/business/dashboard'
import type { UnpackData } from '~/compose'

export type Dashboard = UnpackData<typeof getDashboard>
