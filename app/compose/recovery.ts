/** Ways on from a failure. Each first undoes the part that failed, and nothing outside it. */
import { setTimeout as sleep } from 'node:timers/promises'
import { isExpectedError, UndoError, type ExpectedError } from './errors.js'
import type { Flowing, FlowOf, Gives } from './flow.js'
import type { ErrorsOf } from './map.js'
import { failure, success, type Failure } from './result.js'
import { attempt, call, define, link, linkEntries, onResult, run } from './step.js'
import type { ArgsOf, ContextOf, Fn, InputOf, UnpackData, UnpackErrors } from './types.js'

/** Trying again on top of something half done would hide it. */
const isHalfDone = ({ errors }: Failure) => errors.some((error) => error instanceof UndoError)

/** Gives `null` in place of an expected failure. An unexpected one is still a failure. */
export function optional<F extends Fn>(fn: F): Flowing<ArgsOf<F>, FlowOf<F> | Gives<null>, never> {
  const inner = link(fn)
  return define({
    kind: 'optional',
    children: [inner],
    run: (args, scope) =>
      onResult(attempt(inner, args, scope), (result) => {
        if (result.success) return result
        const unexpected = result.errors.filter((error) => !isExpectedError(error))
        return unexpected.length === 0 ? success(null) : failure(unexpected)
      }),
  })
}

type KindOf<E> = E extends ExpectedError<infer Kind> ? Kind : never

type Handlers<F> = {
  [Kind in KindOf<UnpackErrors<F>>]?: (
    error: Extract<UnpackErrors<F>, { kind: Kind }>,
    input: InputOf<F>,
    context: ContextOf<F>,
  ) => unknown
}

/**
 * Handles failures by kind. If every error has a handler, that of the first error runs.
 * Otherwise the failure goes on, with the errors that have none.
 */
export function recover<F extends Fn, H extends Handlers<F>>(
  fn: F,
  handlers: H,
  ...check: keyof H extends keyof Handlers<F>
    ? []
    : [noSuchKind: Exclude<keyof H, keyof Handlers<F>>]
): Flowing<
  ArgsOf<F>,
  FlowOf<F> | Gives<UnpackData<H[keyof H]>>,
  Exclude<UnpackErrors<F>, { kind: keyof H }> | UnpackErrors<H[keyof H]>
>
export function recover(fn: Fn, handlers: Record<string, Fn>): unknown {
  const inner = link(fn)
  const cures = linkEntries(handlers)
  const findCure = (error: unknown) =>
    isExpectedError(error) ? cures.find(({ label }) => label === error.kind) : undefined
  return define({
    kind: 'recover',
    children: [inner, ...cures],
    run: (args, scope) =>
      onResult(attempt(inner, args, scope), (result) => {
        if (result.success) return result
        const [error] = result.errors
        const cure = findCure(error)
        const unhandled = result.errors.filter((other) => !findCure(other))
        return cure && unhandled.length === 0
          ? run(cure, [error, ...args], scope)
          : failure(unhandled)
      }),
  })
}

/** Tries steps in order until one succeeds. If none does, it fails with the errors of all. */
export function first<Fns extends [Fn, ...Fn[]]>(
  ...fns: Fns
): Flowing<ArgsOf<Fns[number]>, FlowOf<Fns[number]>, UnpackErrors<Fns[number]>> {
  const children = fns.map((fn) => link(fn))
  return define({
    kind: 'first',
    children,
    async run(args, scope) {
      let errors: Error[] = []
      for (const child of children) {
        const result = await attempt(child, args, scope)
        if (result.success) return result
        errors = errors.concat(result.errors)
        if (isHalfDone(result)) break
      }
      return failure(errors)
    },
  })
}

export interface RetryOptions<Errors> {
  /** How many times to run in all, the first included. */
  attempts: number
  /** Milliseconds to wait before another try, or a function of the number of tries so far. */
  delay?: number | ((tries: number) => number)
  /** Whether a failure is worth another try. By default every one is. */
  when?: (errors: Errors) => boolean
}

/** Runs a step again while it fails, and ends with its last result. */
export function retry<F extends Fn>(
  fn: F,
  { attempts, delay = 0, when = () => true }: RetryOptions<ErrorsOf<F>>,
): Flowing<ArgsOf<F>, FlowOf<F>, UnpackErrors<F>> {
  if (!Number.isInteger(attempts) || attempts < 1) {
    throw new RangeError(`retry() needs a whole number of attempts from 1 up, not ${attempts}`)
  }
  const inner = link(fn)
  const waitForRetry = async (errors: any, tries: number, signal: AbortSignal | undefined) => {
    if (!when(errors)) return false
    const ms = typeof delay === 'function' ? delay(tries) : delay
    if (ms > 0) await sleep(ms, undefined, { signal })
    return true
  }
  return define({
    kind: 'retry',
    detail: `${attempts} attempts`,
    children: [inner],
    async run(args, scope) {
      for (let tries = 1; ; tries++) {
        const result = await attempt(inner, args, scope)
        if (result.success || tries === attempts || isHalfDone(result)) return result
        const again = await call(waitForRetry, [result.errors, tries, scope.signal])
        if (!again.success || !again.data) return failure([...result.errors, ...again.errors])
      }
    },
  })
}
