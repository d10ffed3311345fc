import type { Flowing, FlowOf, Keeps, Narrows, Then, Unmet } from './flow.js'
import { failure, success, type Expected } from './result.js'
import { call, define, link, nameOf, onSuccess, run } from './step.js'
import type { Args, ArgsWith, ContextOf, Fn, InputOf, MaybePromise, UnpackErrors } from './types.js'

type Predicate<Input, Context> = (input: Input, context: Context) => MaybePromise<boolean>

/** Passes its input on if `predicate` holds, and otherwise fails with the error of your choice. */
export function guard<
  P extends Predicate<never, never>,
  E extends Error,
  I = InputOf<P>,
  C = ContextOf<P>,
>(
  predicate: P,
  toError: (input: I, context: C) => MaybePromise<E>,
): Flowing<
  ArgsWith<P, I, C>,
  P extends (input: any, context: any) => input is infer To ? Narrows<To> : Keeps,
  Expected<E>
> {
  return define({
    kind: 'guard',
    detail: nameOf(predicate),
    children: [],
    run: (args) =>
      onSuccess(call(predicate, args), (holds) =>
        holds ? success(args[0]) : onSuccess(call(toError, args), (error) => failure([error])),
      ),
  })
}

/** Runs `fn` if `predicate` holds, and otherwise passes its input on. */
export function when<F extends Fn, I = InputOf<F>, C = ContextOf<F>, To extends I = I>(
  predicate: (input: I, context: C) => input is To,
  fn: F,
): Flowing<
  Args<I & Unmet<InputOf<F>, To>, C & ContextOf<F>>,
  Keeps | ([FlowOf<F>] extends [Keeps] ? never : Then<Narrows<To>, FlowOf<F>>),
  UnpackErrors<F>
>
export function when<F extends Fn, I = InputOf<F>, C = ContextOf<F>>(
  predicate: Predicate<I, C>,
  fn: F,
): Flowing<ArgsWith<F, I, C>, Keeps | FlowOf<F>, UnpackErrors<F>>
export function when(predicate: Fn, fn: Fn): unknown {
  const inner = link(fn)
  return define({
    kind: 'when',
    detail: nameOf(predicate),
    children: [inner],
    run: (args, scope) =>
      onSuccess(call(predicate, args), (holds) =>
        holds ? run(inner, args, scope) : success(args[0]),
      ),
  })
}
