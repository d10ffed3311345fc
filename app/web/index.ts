export { dropSession, keepCart, keepSession } from './cookies'
export { imageResponse } from './image-response'
export { formFrom, inputFrom, sentAddressesFrom, signedBodyFrom } from './input'
export { toLandingPath } from './landing'
export { wordOutcomes } from './outcomes'
export {
  actionResponse,
  dataOrThrow,
  loaderResponse,
  loaderResponseOrRedirect,
  loaderResponseOrThrow,
  loaderResponseWithForm,
  loaderResponseWithConfirmation,
  toLocalPath,
} from './responses'
export { contextFrom } from './context-from'
export { csvResponse, fileResponse } from './download'
