/** Text, or an object that gives it, such as a sentence that can still be translated. */
export type Message = string | { toString(): string }

/** A failure that a function means to report, as opposed to a bug or an outage. */
export abstract class ExpectedError<Kind extends string = string> extends Error {
  override readonly name: Kind
  readonly kind: Kind
  /** The field that the failure belongs to, such as `['address', 'city']`. */
  readonly path: string[]
  readonly #wording: Message

  constructor(kind: Kind, message: Message, path: readonly PropertyKey[]) {
    // An expected failure is an answer: its stack would cost more than the step that gave it.
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(String(message))
    Error.stackTraceLimit = stackTraceLimit
    this.name = kind
    this.kind = kind
    this.path = path.map(String)
    this.#wording = message
  }

  /** The message as it was given, before it became text. */
  get wording(): Message {
    return this.#wording
  }
}

/** Anything that was thrown. It has no `kind`, so `switch (error.kind)` tells it from the rest. */
export interface UnexpectedError extends Error {
  readonly kind?: undefined
}

/** Declares a kind of failure: `class OutOfStock extends expectedError('OutOfStock') {}`. */
export function expectedError<Kind extends string>(
  kind: Kind,
): new (message: Message, path?: readonly PropertyKey[]) => ExpectedError<Kind> {
  return class extends ExpectedError<Kind> {
    constructor(message: Message, path: readonly PropertyKey[] = []) {
      super(kind, message, path)
    }
  }
}

export class InputError extends expectedError('InputError') {}
export class ContextError extends expectedError('ContextError') {}
/** @deprecated Use `ContextError`. */
export class EnvironmentError extends expectedError('EnvironmentError') {}
export class TimedOut extends expectedError('TimedOut') {}

/** Carries several errors through a `throw`. A step that throws one fails with its `list`. */
export class ErrorList extends Error {
  override readonly name = 'ErrorList'
  readonly list: Error[]

  constructor(list: Error[]) {
    super('ErrorList')
    this.list = list
  }
}

/** An undo step failed, so something is left half done. It is unexpected whatever its cause. */
export class UndoError extends Error {
  override readonly name = 'UndoError'
}

export const isExpectedError = (error: unknown): error is ExpectedError =>
  error instanceof ExpectedError

// These go by name, so that they also know an error that has been serialized.
export const isInputError = (error: { name: string }): boolean => error.name === 'InputError'
export const isContextError = (error: { name: string }): boolean =>
  error.name === 'ContextError' || error.name === 'EnvironmentError'
/** @deprecated Use `isContextError`. */
export const isEnvironmentError = isContextError

/** What a composable from composable-functions may fail with. Its own type does not say. */
export type ForeignError = InputError | ContextError | EnvironmentError

const NAMESAKES = new Map(Object.entries({ InputError, ContextError, EnvironmentError }))

/** Turns an error of composable-functions into ours of the same name. It knows them by shape. */
function adopt(error: Error & { path?: unknown }): Error {
  const Namesake = NAMESAKES.get(error?.name)
  if (!Namesake || isExpectedError(error) || !Array.isArray(error.path)) return error
  const path = error.path.map((segment) => segment?.key ?? segment)
  return Object.assign(new Namesake(error.message, path), { cause: error })
}

const isErrorList = (error: Error): error is ErrorList =>
  error.name === 'ErrorList' && 'list' in error && Array.isArray(error.list)

/** The errors that a thrown value stands for. */
export function toErrors(thrown: unknown): Error[] {
  if (thrown instanceof Error) return (isErrorList(thrown) ? thrown.list : [thrown]).map(adopt)
  try {
    return [new Error(JSON.stringify(thrown), { cause: thrown })]
  } catch {
    return [new Error(String(thrown), { cause: thrown })]
  }
}
