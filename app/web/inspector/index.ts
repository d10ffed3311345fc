export { getEntryPoint, listEntryPoints } from './get-entry-points'
export { getRuns, inspectorContextFrom } from './get-runs'
