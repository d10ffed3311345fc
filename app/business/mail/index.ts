export { clearOldMail } from './clear-old-mail'
export { getMail, getOutbox, retryMail, sendTestMail } from './outbox'
export { sendQueuedMail } from './send-queued-mail'
