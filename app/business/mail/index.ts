export { clearOldMail } from './clear-old-mail'
export { changeOutbox, getMail, getOutbox } from './outbox'
export { sendQueuedMail } from './send-queued-mail'
