import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import * as plain from './index.js'
import {
  all,
  always,
  applySchema,
  branch,
  catchFailure,
  collect,
  composable,
  each,
  expectedError,
  fail,
  first,
  fromSuccess,
  map,
  mapErrors,
  mapParameters,
  match,
  mergeObjects,
  named,
  optional,
  pipe,
  recover,
  retry,
  sequence,
  tapErrors,
  timeout,
  trace,
  transaction,
  undoable,
  withSchema,
  type Composable,
  type ContextError,
  type InputError,
  type InputOf,
  type Result,
  type TimedOut,
  type Transactional,
  type UnpackData,
  type UnpackErrors,
} from './with-context.js'

class A extends expectedError('A') {}
class B extends expectedError('B') {}
type Db = { db: 'db' }
type Clock = { now: Date }

const toText = async (n: number, _context: Db) => (n > 0 ? String(n) : fail(new A('')))
const toLength = (text: string, _context: Clock) => (text ? text.length : fail(new B('')))
const toFlag = (n: number) => (n > 0 ? n > 1 : fail(new B('')))

const dataOf = <F>(_fn: F) => expectTypeOf<UnpackData<F>>()
const errorsOf = <F>(_fn: F) => expectTypeOf<UnpackErrors<F>>()

test('a plain function splits into data and expected failures', () => {
  expectTypeOf(composable(toText)).returns.resolves.toEqualTypeOf<Result<string, A>>()
  expectTypeOf(composable(toText)).toExtend<Composable<(n: number, context: Db) => string, A>>()
  expectTypeOf(composable(toText)).not.toExtend<Composable<(n: number, context: Db) => string, B>>()
  expectTypeOf(fromSuccess(named('x', toText))).returns.toEqualTypeOf<Promise<string>>()
  errorsOf(() => fail(new A(''), new B(''), new Error())).toEqualTypeOf<A | B>()
  errorsOf(() => JSON.parse('')).toBeNever()
})

test('failures unite through every combinator', () => {
  errorsOf(pipe(toText, toLength)).toEqualTypeOf<A | B>()
  errorsOf(sequence(toText, toLength)).toEqualTypeOf<A | B>()
  errorsOf(branch(toText, (text) => (text ? toLength : null))).toEqualTypeOf<A | B>()
  errorsOf(all(toText, toFlag)).toEqualTypeOf<A | B>()
  errorsOf(collect({ toText, toFlag })).toEqualTypeOf<A | B>()
  errorsOf(first(toText, toFlag)).toEqualTypeOf<A | B>()
  errorsOf(map(toText, (text) => toFlag(text.length))).toEqualTypeOf<A | B>()
  errorsOf(always(toText, toFlag)).toEqualTypeOf<A | B>()
  errorsOf(always(toText, (n, { db }) => db.repeat(n))).toEqualTypeOf<A>()
  errorsOf(tapErrors(toText, (errors) => toFlag(errors.length))).toEqualTypeOf<A | B>()
  errorsOf(
    each(
      transaction(
        retry(
          undoable(trace(() => {})(toText), (text) => text.length),
          { attempts: 2 },
        ),
      ),
    ),
  ).toEqualTypeOf<A>()
  errorsOf(timeout(toText, 1)).toEqualTypeOf<A | TimedOut>()
  errorsOf(applySchema(z.number(), z.custom<Db>())(toText)).toEqualTypeOf<
    A | InputError | ContextError
  >()
})

test('recovery takes failures out of the union', () => {
  const both = pipe(toText, toLength)
  errorsOf(optional(both)).toBeNever()
  dataOf(optional(both)).toEqualTypeOf<number | null>()
  errorsOf(catchFailure(both, () => 0)).toBeNever()
  errorsOf(recover(both, { A: () => 0 })).toEqualTypeOf<B>()
  errorsOf(
    mapErrors(both, (errors) => errors.map(({ message }) => new A(message))),
  ).toEqualTypeOf<A>()
  // @ts-expect-error it cannot fail with C
  recover(both, { A: () => 0, C: () => 0 })
})

test('handling can be checked for exhaustiveness', async () => {
  const result = await pipe(toText, toLength)(1, { db: 'db', now: new Date() })
  for (const error of result.errors) {
    if (error.kind === 'A' || error.kind === undefined) continue
    expectTypeOf(error).toEqualTypeOf<B>()
  }
})

test('inputs and contexts intersect', () => {
  expectTypeOf(pipe(toText, toLength)).parameters.toEqualTypeOf<[number, Db & Clock]>()
  const both = collect({ a: (_: { a: 1 }, _db: Db) => 1, b: (_: { b: 2 }) => 2, c: () => 3 })
  expectTypeOf(both).parameters.toEqualTypeOf<[{ a: 1 } & { b: 2 }, Db]>()
  expectTypeOf(transaction(toText)).parameters.toEqualTypeOf<[number, Transactional<Db>]>()
  expectTypeOf(each(toText)).parameters.toEqualTypeOf<[readonly number[], Db]>()
  const mapped = map(toText, (text, n, { now }: Clock) => text + n + now)
  expectTypeOf(mapped).parameter(1).toEqualTypeOf<Db & Clock>()
  const limited = timeout((_: number, _context: Db & { signal: AbortSignal }) => 1, 1)
  expectTypeOf(limited).parameter(1).toEqualTypeOf<Db>()
  const parsed = withSchema(z.string())((text, { now }: Clock) => text.length + now.getTime())
  expectTypeOf(parsed).parameters.toEqualTypeOf<[unknown, Clock]>()
})

test('code written for composable-functions keeps its types', () => {
  const add = (a: number, b: number, c: number) => a + b + c
  expectTypeOf(plain.pipe(add, String)).toBeCallableWith(1, 2, 3)
  dataOf(plain.sequence(add, (n: number) => `${n}`)).toEqualTypeOf<[number, string]>()
  dataOf(all(add, toFlag)).toEqualTypeOf<[number, boolean]>()
  dataOf(map(all(collect({ add }), collect({ toFlag })), mergeObjects)).toEqualTypeOf<{
    add: number
    toFlag: boolean
  }>()
  expectTypeOf(mapParameters(add, (n: number) => [n, n, n])).parameters.toEqualTypeOf<[number]>()
  dataOf(withSchema(z.number(), z.object({ id: z.string() }))((n, { id }) => id + n)).toBeString()
})

test('steps that do not fit are refused', () => {
  // @ts-expect-error toFlag takes a number
  pipe(toText, toFlag)
  // @ts-expect-error the third step does not fit
  sequence(toText, toLength, toLength)
  // @ts-expect-error null may flow
  pipe(optional(toText), toLength)
  // @ts-expect-error a plain pipe gives no context to later steps
  plain.pipe(toText, toLength)
  // @ts-expect-error the step that is picked takes a number
  branch(toText, () => toFlag)
  // @ts-expect-error the schema gives a string
  withSchema(z.string())(toText)
  // @ts-expect-error the context schema gives no database
  withSchema(z.number(), z.object({}))(toText)
  // @ts-expect-error the clock is missing
  pipe(toText, toLength)(1, { db: 'db' })
  // @ts-expect-error nothing is both a number and a string
  all(toText, toLength)(1, { db: 'db', now: new Date() })
  // @ts-expect-error the undo is given a string
  undoable(toText, toFlag)
  // @ts-expect-error the context is missing from the list
  mapParameters(toText, (n: number) => [n])
  // @ts-expect-error a parameter without a type is not taken for any
  pipe(toText, (text) => text)
})

test('a pipe of 20 steps infers', () => {
  const step =
    <From, To>(_from: From, to: To) =>
    (_: { at: From }, _context: Db) =>
      Math.random() ? { at: to } : fail(new A(''))
  const hop = <const From, const To>(from: From, to: To) => step(from, to)
  // prettier-ignore
  const long = pipe(
    hop(0, 1), hop(1, 2), hop(2, 3), hop(3, 4), hop(4, 5), hop(5, 6), hop(6, 7), hop(7, 8),
    hop(8, 9), hop(9, 10), hop(10, 11), hop(11, 12), hop(12, 13), hop(13, 14), hop(14, 15),
    hop(15, 16), hop(16, 17), hop(17, 18), hop(18, 19), hop(19, 20),
  )
  dataOf(long).toEqualTypeOf<{ at: 20 }>()
  errorsOf(long).toEqualTypeOf<A>()
  expectTypeOf(long).parameters.toEqualTypeOf<[{ at: 0 }, Db]>()
})

test('match tags its data, and takes anything when its cases parse', () => {
  const change = match('intent', {
    add: withSchema(z.object({ sku: z.string() }))(({ sku }, _db: Db) => ({ sku })),
    clear: async () => (Math.random() ? undefined : fail(new A(''))),
  })
  dataOf(change).toEqualTypeOf<{ intent: 'add'; sku: string } | { intent: 'clear' }>()
  errorsOf(change).toEqualTypeOf<A | InputError>()
  expectTypeOf<InputOf<typeof change>>().toBeUnknown()
  // @ts-expect-error a number cannot carry the tag
  match('intent', { count: () => 1 })
  // @ts-expect-error nor can an array
  match('intent', { list: () => [1] })
})

test('match over a union is checked for exhaustiveness', () => {
  type Paid = { type: 'paid'; amount: number }
  type Event = Paid | { type: 'expired'; at: Date }
  const read = (): Event => ({ type: 'paid', amount: 1 })
  const paid = ({ amount }: Paid) => ({ amount })

  pipe(read, match('type', { paid, expired: (_: { at: Date }) => {} }))
  // @ts-expect-error `expired` has no case
  pipe(read, match('type', { paid }))

  const handle = match<Event>()('type', { paid, expired: ({ at }) => ({ at }) })
  dataOf(handle).toEqualTypeOf<{ type: 'paid'; amount: number } | { type: 'expired'; at: Date }>()
  // @ts-expect-error `expired` has no case
  match<Event>()('type', { paid })
  // @ts-expect-error a date cannot carry the tag
  match<Event>()('type', { paid, expired: ({ at }) => at })
  // @ts-expect-error an expired event has no amount
  match<Event>()('type', { paid, expired: paid })
})
