/** Milliseconds that a transaction may wait for its turn, and then run. A restore is the longest. */
export const TRANSACTION_LIMITS = { maxWait: 15_000, timeout: 30 * 60_000 }
