/**
 * `guard`, `when`, `assign` and `tap` pass on more than their steps ask for, so their data has no
 * one type: it depends on what flows in. A flow is a type that says how; `Apply` works it out.
 * A union of flows means "one or the other".
 */
import type { Accepts, Composed, InputOf, Merge, UnpackData } from './types.js'

export type Keeps = { keeps: true }
export type Narrows<To> = { narrows: To }
export type Adds<Fields> = { adds: Fields }
export type Gives<Data> = { gives: Data }
export type Both<First, Second> = { first: First; second: Second }

export type Apply<Flow, Input> = Flow extends { gives: infer Data }
  ? Data
  : Flow extends { adds: infer Fields }
    ? Merge<Input, Fields>
    : Flow extends { narrows: infer To }
      ? Narrow<Input, To>
      : Flow extends { first: infer First; second: infer Second }
        ? Apply<Second, Apply<First, Input>>
        : Input

type Narrow<Input, To> = Input extends To ? Input : Input & To

export type FlowOf<F> = F extends { '~types': { data: infer Data; flow: infer Flow } }
  ? unknown extends Flow
    ? Gives<Data>
    : Flow
  : Gives<UnpackData<F>>

/** The data of the step `F` when it is given `Input`. */
export type OutputOf<F, Input> = Apply<FlowOf<F>, Input>

/** A composable whose data follows from its flow. */
export type Flowing<Args extends unknown[], Flow, E> = [Flow] extends [Gives<unknown>]
  ? Composed<Args, Flow['gives'], E>
  : Composed<Args, Apply<Flow, Args[0]>, E, Flow>

/** One flow after another, settled at once where the input no longer matters. */
export type Then<First, Second> = [Second] extends [Gives<unknown>]
  ? Second
  : [First] extends [Gives<unknown>]
    ? Gives<Apply<Second, First['gives']>>
    : Both<First, Second>

/** The part of `Need` that `Given` does not supply. */
export type Unmet<Need, Given> = unknown extends Need
  ? unknown
  : [Given] extends [Need & Required<Need>]
    ? unknown
    : Need extends string | number | bigint | boolean | readonly unknown[]
      ? Need
      : [keyof Need & keyof Given] extends [never]
        ? Need
        : { [K in keyof Need as [Given] extends [Record<K, Need[K]>] ? never : K]: Need[K] }

/** The flow of steps in a row. */
export type ChainFlow<Steps, Flow = Keeps> = Steps extends [infer Step, ...infer Rest]
  ? ChainFlow<Rest, Then<Flow, FlowOf<Step>>>
  : Flow

/** What steps in a row ask for: a step that passes its input on also needs what later ones do. */
export type ChainInput<Steps> = Steps extends [infer Step, ...infer Rest]
  ? [FlowOf<Step>] extends [Gives<unknown>]
    ? InputOf<Step>
    : InputOf<Step> & Unmet<ChainInput<Rest>, OutputOf<Step, InputOf<Step>>>
  : unknown

/** The data of each of the steps in a row. */
export type ChainOutputs<Steps, Input, Outputs extends unknown[] = []> = Steps extends [
  infer Step,
  ...infer Rest,
]
  ? ChainOutputs<Rest, OutputOf<Step, Input>, [...Outputs, OutputOf<Step, Input>]>
  : Outputs

/**
 * `Steps` if each takes what the one before gives. Otherwise the signature that the first misfit
 * should have, so that the compiler points at that argument and names the field that is wrong.
 */
export type Fitting<Steps extends unknown[], PassesContext> = [
  Misfit<Steps, PassesContext>,
] extends [never]
  ? Steps
  : Extract<Misfit<Steps, PassesContext>, unknown[]>

type Misfit<Steps, PassesContext> = Steps extends [infer First, ...infer Rest]
  ? FindMisfit<Rest, OutputOf<First, ChainInput<Steps>>, PassesContext, [unknown]>
  : never

type FindMisfit<Steps, Input, PassesContext, Before extends unknown[]> = Steps extends [
  infer Step,
  ...infer Rest,
]
  ? [Step] extends [Next<Input, PassesContext>]
    ? FindMisfit<Rest, OutputOf<Step, Input>, PassesContext, [...Before, unknown]>
    : [...Before, Next<Input, PassesContext>, ...unknown[]]
  : never

/** A step that can follow one that gives `Input`, in a chain that passes the context or not. */
export type Next<Input, PassesContext> = PassesContext extends true
  ? Accepts<Input>
  : (input: Input) => unknown
