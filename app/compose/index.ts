import { withContext, withoutContext } from './chain.js'

export const { pipe, sequence, branch } = withoutContext
/** @deprecated Use `withContext`. */
export const environment = withContext
export { each, withContext, withContext as context } from './chain.js'
export { composable, fromSuccess, named, nameSteps } from './composable.js'
export { guard, when } from './conditions.js'
export {
  describe,
  findInputSchemas,
  listNodes,
  type InputSchema,
  type StepNode,
} from './describe.js'
export { always, tap, tapErrors, trace, undoable } from './effects.js'
export {
  ContextError,
  EnvironmentError,
  ErrorList,
  ExpectedError,
  expectedError,
  InputError,
  isContextError,
  isEnvironmentError,
  isExpectedError,
  isInputError,
  TimedOut,
  UndoError,
  type Message,
  type UnexpectedError,
} from './errors.js'
export type { Adds, Both, Gives, Keeps, Narrows } from './flow.js'
export {
  INPUT_LIMITS,
  inputFromForm,
  inputFromFormData,
  inputFromSearch,
  inputFromUrl,
  InputLimitError,
  type Input,
  type InputValue,
} from './input.js'
export { interceptSteps, type StepHook } from './intercept.js'
export { catchFailure, map, mapErrors, mapParameters } from './map.js'
export { match } from './match.js'
export {
  all,
  assign,
  collect,
  mergeObjects,
  type MergeObjects,
  type UnpackAll,
} from './parallel.js'
export { recordRuns, type Recording, type Run, type StepRecord, type StepStatus } from './record.js'
export { first, optional, recover, retry, type RetryOptions } from './recovery.js'
export {
  fail,
  failure,
  serialize,
  serializeError,
  success,
  type Failed,
  type Failure,
  type Result,
  type SerializableError,
  type SerializableResult,
  type Success,
} from './result.js'
export { applySchema, withSchema } from './schema.js'
export { enableSpans, isTracingSdkRegistered } from './spans.js'
export type { StepKind } from './shapes.js'
export { timeout } from './timeout.js'
export { transaction, type Transactional } from './transaction.js'
export type {
  Composable,
  ComposableWithSchema,
  Composed,
  ContextOf,
  InputOf,
  NoInputFitsEveryStep,
  UnpackData,
  UnpackErrors,
} from './types.js'
export { countQuery } from './watch.js'
