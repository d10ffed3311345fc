/** Everything in `index`, but `pipe`, `sequence` and `branch` give every step the context. */
import { withContext } from './chain.js'

export * from './index.js'
export const { pipe, sequence, branch } = withContext
