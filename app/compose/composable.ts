import { ErrorList, type ExpectedError, type UnexpectedError } from './errors.js'
import type { Result } from './result.js'
import { define, findStep, toStep } from './step.js'
import type { Composed, Fn, MaybePromise, UnpackData, UnpackErrors } from './types.js'

type AsComposable<F> = F extends { '~types': unknown }
  ? F
  : F extends (...args: infer Args) => unknown
    ? Composed<Args, UnpackData<F>, UnpackErrors<F>>
    : never

/** Makes a function give a `Result` and never throw. */
export function composable<F extends Fn>(fn: F): AsComposable<F> {
  return findStep(fn) ? (fn as any) : define(toStep(fn))
}

/** The way back: a function that gives the data, or throws the errors as an `ErrorList`. */
export function fromSuccess<Args extends unknown[], Data, E extends ExpectedError = never>(
  fn: (...args: Args) => Promise<Result<Data, E>>,
  onError: (errors: (E | UnexpectedError)[]) => MaybePromise<Error[]> = (errors) => errors,
): (...args: Args) => Promise<Data> {
  return async (...args) => {
    const result = await fn(...args)
    if (!result.success) throw new ErrorList(await onError(result.errors))
    return result.data
  }
}

/** The same step under a name, for diagrams and traces. */
export function named<F extends Fn>(name: string, fn: F): AsComposable<F> {
  return define({ ...toStep(fn), name })
}

/** Names, in place, each composable in `record` that has no name yet after its key. */
export function nameSteps<Exports extends object>(record: Exports): Exports {
  for (const [key, value] of Object.entries(record)) {
    const step = findStep(value)
    if (step) step.name ??= key
  }
  return record
}
