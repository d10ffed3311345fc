export { getImage } from './get-image'
