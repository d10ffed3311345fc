export { changeKeys, listKeys } from './change-keys'
