export { getLayout } from './get-layout'
export { getPage } from './pages'
export { getAdminLayout } from './get-admin-layout'
