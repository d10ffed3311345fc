export { getLayout } from './get-layout'
export { getPage } from './pages'
export { getAdminLayout } from './get-admin-layout'
export { getSitemap } from './get-sitemap'
