/** Mappings around a function. A mapper also gets the arguments of the call, after its own. */
import type { UnexpectedError } from './errors.js'
import type { Flowing, FlowOf, Gives } from './flow.js'
import { failure, type Expected } from './result.js'
import { attempt, define, link, onResult, onSuccess, run, toFailure } from './step.js'
import type {
  ArgsWith,
  Composed,
  ContextOf,
  DataIn,
  ErrorsIn,
  Fn,
  InputOf,
  MaybePromise,
  UnpackData,
  UnpackErrors,
} from './types.js'

/** The `errors` of a failure of `F`. */
export type ErrorsOf<F> = (UnpackErrors<F> | UnexpectedError)[]

/** A callback that gets `Value`, then the arguments of the call. */
export type Callback<Value, Input, Context, Returned> = (
  value: Value,
  input: Input,
  context: Context,
  ...rest: any[]
) => Returned

/** Changes the data of a success. */
export function map<F extends Fn, Returned, I = InputOf<F>, C = ContextOf<F>>(
  fn: F,
  mapper: Callback<UnpackData<F>, I, C, Returned>,
): Composed<ArgsWith<F, I, C>, DataIn<Returned>, UnpackErrors<F> | ErrorsIn<Returned>> {
  const inner = link(fn)
  const mapping = link(mapper, 'mapper')
  return define({
    kind: 'map',
    children: [inner, mapping],
    run: (args, scope) =>
      onSuccess(run(inner, args, scope), (data) => run(mapping, [data, ...args], scope)),
  })
}

type ParametersOf<F> = F extends (...args: infer Args) => unknown ? Args : never

/** Changes the arguments on their way in. The mapper returns the whole list of them. */
export function mapParameters<F extends Fn, Args extends unknown[]>(
  fn: F,
  mapper: (...args: Args) => MaybePromise<Readonly<ParametersOf<F>>>,
): Composed<Args, UnpackData<F>, UnpackErrors<F>> {
  const mapping = link(mapper, 'mapper')
  const inner = link(fn)
  return define({
    kind: 'mapParameters',
    children: [mapping, inner],
    run: (args, scope) =>
      onSuccess(run(mapping, args, scope), (mapped) =>
        Array.isArray(mapped)
          ? run(inner, mapped, scope)
          : toFailure(new TypeError('The mapper of mapParameters() must return an array')),
      ),
  })
}

/** Changes the errors of a failure. */
export function mapErrors<F extends Fn, Errors extends Error[], I = InputOf<F>, C = ContextOf<F>>(
  fn: F,
  mapper: Callback<ErrorsOf<F>, I, C, MaybePromise<Errors>>,
): Flowing<ArgsWith<F, I, C>, FlowOf<F>, Expected<Errors[number]>> {
  const inner = link(fn)
  const mapping = link(mapper, 'mapper')
  return define({
    kind: 'mapErrors',
    children: [inner, mapping],
    run: (args, scope) =>
      onResult(attempt(inner, args, scope), (result) =>
        result.success ? result : onSuccess(run(mapping, [result.errors, ...args], scope), failure),
      ),
  })
}

/** Turns any failure, expected or not, into data. */
export function catchFailure<F extends Fn, Returned, I = InputOf<F>, C = ContextOf<F>>(
  fn: F,
  catcher: Callback<ErrorsOf<F>, I, C, Returned>,
): Flowing<ArgsWith<F, I, C>, FlowOf<F> | Gives<DataIn<Returned>>, ErrorsIn<Returned>> {
  const inner = link(fn)
  const catching = link(catcher, 'catcher')
  return define({
    kind: 'catchFailure',
    children: [inner, catching],
    run: (args, scope) =>
      onResult(attempt(inner, args, scope), (result) =>
        result.success ? result : run(catching, [result.errors, ...args], scope),
      ),
  })
}
