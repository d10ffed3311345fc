import { success, type Result } from '~/compose'
import { toRefusal } from './statuses'
import type { RouteArgs } from './visit'

type Attempt = { number: number } & ({ message: string } | { errors: unknown[] })

export type Outcome = { number: number; success: boolean; message: string }

/**
 * For an action whose parts succeed or fail on their own. A part's errors are treated as a whole
 * request's are: an unexpected one is logged, and only the request's id is shown.
 */
export function wordOutcomes<Data extends object>(
  result: Result<Data | { attempts: Attempt[] }>,
  { context }: RouteArgs,
): Result<Exclude<Data, { attempts: unknown }> | { outcomes: Outcome[] }> {
  if (!result.success) return result
  const { data } = result
  if (!('attempts' in data)) return success(data as Exclude<Data, { attempts: unknown }>)
  const outcomes = data.attempts.map(({ number, ...attempt }) => {
    if ('message' in attempt) return { number, success: true, message: attempt.message }
    const { errors } = toRefusal(attempt.errors, context.visit)
    return { number, success: false, message: errors.map(({ message }) => message).join(' ') }
  })
  return success({ outcomes })
}
