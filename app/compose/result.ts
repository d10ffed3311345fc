import { isExpectedError, type ExpectedError, type UnexpectedError } from './errors.js'

export type Success<Data = void> = { success: true; data: Data; errors: [] }
export type Failure<E = ExpectedError> = { success: false; errors: (E | UnexpectedError)[] }
/** What a composition gives: its data, or errors that are either in `E` or unexpected. */
export type Result<Data = void, E = ExpectedError> = Success<Data> | Failure<E>

/** The expected errors among `E`. */
export type Expected<E> = Extract<E, ExpectedError>

export function success<Data>(data: Data): Success<Data> {
  return { success: true, data, errors: [] }
}

export function failure<E extends Error>(errors: E[]): Failure<Expected<E>> {
  return { success: false, errors } as Failure<Expected<E>>
}

/** What `fail` returns. The private field keeps data from passing for it. */
export class Failed<E> {
  readonly #errors: Error[]
  declare readonly '~expected': E

  constructor(errors: Error[]) {
    this.#errors = errors
  }

  toFailure(): Failure {
    return failure(this.#errors)
  }
}

/** Ends a step with errors that its type will list: `return fail(new OutOfStock('Sold out'))`. */
export function fail<Errors extends Error[]>(...errors: Errors): Failed<Expected<Errors[number]>> {
  if (errors.length === 0) throw new TypeError('fail() needs at least one error')
  return new Failed(errors)
}

export type SerializableError<E extends Error = Error> = {
  exception: E
  message: string
  name: string
  path: string[]
}
export type SerializableResult<Data> =
  Success<Data> | { success: false; errors: SerializableError[] }

export function serializeError<E extends Error>(error: E): SerializableError<E> {
  const path = isExpectedError(error) ? error.path : []
  return { exception: error, message: error.message, name: error.name, path }
}

/** Makes a result's messages survive `JSON.stringify`, those of unexpected errors too. */
export function serialize<Data>(result: Result<Data>): SerializableResult<Data> {
  return result.success ? result : { success: false, errors: result.errors.map(serializeError) }
}
