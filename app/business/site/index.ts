export { getLayout } from './get-layout'
export { getPage } from './pages'
