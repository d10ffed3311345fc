export { clearOldDeliveries } from './clear-old-deliveries'
export { findBusyLanes } from './lanes'
export { sendNextWebhook } from './send-next-webhook'
