export { addWebhook, changeWebhook } from './change-webhooks'
export { getDelivery, getWebhook, getWebhooks } from './get-webhooks'
