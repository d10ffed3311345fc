export { saveLawSettings } from './save-law-settings'
export { getLawSettings } from './get-law-settings'
