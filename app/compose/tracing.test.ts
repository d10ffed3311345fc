import { AsyncLocalStorage } from 'node:async_hooks'
import { context, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import * as z from 'zod'
import {
  branch,
  collect,
  countQuery,
  describe,
  each,
  enableSpans,
  expectedError,
  fail,
  findInputSchemas,
  fromSuccess,
  guard,
  interceptSteps,
  isTracingSdkRegistered,
  listNodes,
  match,
  named,
  nameSteps,
  pipe,
  recordRuns,
  timeout,
  transaction,
  undoable,
  withSchema,
} from './with-context.js'

class Declined extends expectedError('Declined') {}
const tick = () => new Promise((resolve) => setImmediate(resolve))
async function load(secret) {
  await tick()
  countQuery()
  countQuery()
  return secret
}
const reserve = (secret) => secret
const release = () => countQuery()
const charge = (secret) => fail(new Declined(secret))
const crash = (secret) => Promise.reject(new Error(secret))
const ship = () => {}
const listStatuses = ({ steps }) =>
  steps.map(({ name, kind, status }) => `${name ?? kind} ${status}`)

afterEach(() => void vi.restoreAllMocks())

test('describe gives a tree of plain data, with an id for each place', () => {
  const load$1 = () => {}
  const { buy } = nameSteps({
    buy: pipe(load$1, collect({ held: named('hold', reserve) }), guard(ship, crash)),
    other: 1,
  })
  nameSteps({ alias: buy })
  expect(JSON.parse(JSON.stringify(describe(buy)))).toEqual({
    id: 'buy',
    kind: 'pipe',
    name: 'buy',
    children: [
      { id: 'buy.0', kind: 'function', name: 'load', children: [] },
      {
        id: 'buy.1',
        kind: 'collect',
        children: [{ id: 'buy.1.0', kind: 'function', name: 'hold', label: 'held', children: [] }],
      },
      { id: 'buy.2', kind: 'guard', detail: 'ship', children: [] },
    ],
  })
})

test('named leaves the original alone; nameSteps reaches compositions already built', () => {
  const inner = pipe(load)
  const outer = pipe(inner, named('copy', inner))
  nameSteps({ inner })
  expect(describe(outer).children.map(({ name }) => name)).toEqual(['inner', 'copy'])
})

test('findInputSchemas finds what parses the input, by case, and nothing further on', () => {
  const [add, later] = [z.object({ sku: z.string() }), z.string()]
  const change = match('intent', { add: transaction(withSchema(add)(load)), clear: ship })
  expect(
    findInputSchemas(describe(pipe(guard(ship, crash), change, withSchema(later)(ship)))),
  ).toEqual([
    { schema: add, cases: { intent: 'add' } },
    { schema: undefined, cases: { intent: 'clear' } },
  ])
})

test('a run says what succeeded, failed, was undone and was skipped, and holds no value', async () => {
  const buy = pipe(load, undoable(reserve, release), collect({ charge, crash }), ship)
  const { value, runs } = await recordRuns(() => buy('secret'))
  expect(value.errors).toHaveLength(2)
  expect(runs.map(({ tree }) => tree)).toEqual([describe(buy)])
  expect(
    runs[0].steps.map(({ id, status, errors, queries }) => [id, status, errors, queries]),
  ).toEqual([
    ['pipe', 'failed', ['Declined', 'unexpected'], 0],
    ['pipe.0', 'ok', [], 2],
    ['pipe.1', 'undone', [], 0],
    ['pipe.1.0', 'undone', [], 0],
    ['pipe.2', 'failed', ['Declined', 'unexpected'], 0],
    ['pipe.2.0', 'failed', ['Declined'], 0],
    ['pipe.2.1', 'failed', ['unexpected'], 0],
    ['pipe.1.1', 'ok', [], 1],
    ['pipe.3', 'skipped', [], 0],
  ])
  expect(JSON.stringify(runs)).not.toContain('secret')
})

test('starts and durations follow the clock', async () => {
  let now = 100
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const spend = (ms) => () => (now += ms)
  const { runs } = await recordRuns(pipe(spend(3), spend(4)))
  expect(runs[0].steps.map(({ start, duration }) => [start, duration])).toEqual([
    [0, 7],
    [0, 3],
    [3, 4],
  ])
})

test('steps that were rolled back are undone, but not one whose undo failed', async () => {
  const buy = transaction(pipe(load, undoable(reserve, crash), charge))
  const { runs } = await recordRuns(() => buy('', { transact: (work) => work({}) }))
  expect(listStatuses(runs[0])).toEqual([
    'transaction failed',
    'pipe failed',
    'load undone',
    'undoable ok',
    'reserve ok',
    'charge failed',
    'crash failed',
  ])
})

test('a branch shows the road taken, declared or not', async () => {
  const declared = await recordRuns(branch(load, () => ship, { paid: ship, unpaid: charge }))
  expect(listStatuses(declared.runs[0])).toEqual([
    'branch ok',
    'load ok',
    'ship ok',
    'charge skipped',
  ])
  const { runs } = await recordRuns(branch(load, () => pipe(ship)))
  expect(listNodes(runs[0].tree).map(({ id }) => id)).toEqual([
    'branch',
    'branch.0',
    'branch.*',
    'branch.*.0',
  ])
  expect(runs[0].steps.map(({ id }) => id)).toEqual([
    'branch',
    'branch.0',
    'branch.*',
    'branch.*.0',
  ])
})

test('a composition called from inside a step is a run of its own', async () => {
  const { runs } = await recordRuns(named('outer', () => fromSuccess(named('inner', load))()))
  expect(runs.map(({ steps }) => [steps[0].id, steps[0].queries])).toEqual([
    ['outer', 0],
    ['inner', 2],
  ])
})

test('a step left running by a time-out is unfinished', async () => {
  const { runs } = await recordRuns(timeout(() => new Promise(() => {}), 1))
  expect(runs[0].steps.map(({ errors }) => errors)).toEqual([['TimedOut'], ['unfinished']])
})

test('recordings are bounded', async () => {
  const { value, runs, truncated } = await recordRuns(() => each(reserve)(Array(2000).fill(1)))
  expect([value.data.length, runs[0].steps.length, truncated]).toEqual([2000, 500, true])
})

test('recordings at the same time see only their own work', async () => {
  const start = (name) => named(name, pipe(load, load))()
  const [a, b] = await Promise.all([
    recordRuns(() => start('a')),
    recordRuns(() => start('b')),
    start('c'),
  ])
  for (const [{ runs }, name] of [
    [a, 'a'],
    [b, 'b'],
  ]) {
    expect(runs.flatMap(({ steps }) => steps.map(({ id, queries }) => `${id} ${queries}`))).toEqual(
      [`${name} 0`, `${name}.0 2`, `${name}.1 2`],
    )
  }
})

test('AsyncLocalStorage is used only while something records', async () => {
  const run = vi.spyOn(AsyncLocalStorage.prototype, 'run')
  const disable = vi.spyOn(AsyncLocalStorage.prototype, 'disable')
  await expect(recordRuns(() => pipe(load)().then(crash))).rejects.toThrow()
  expect(disable).toHaveBeenCalledOnce()
  run.mockClear()
  await pipe(load, load)()
  expect(run).not.toHaveBeenCalled()
})

test('a test can fail each step in turn, before or after it runs', async () => {
  const log = []
  const hold = undoable(
    () => log.push('hold'),
    () => log.push('release'),
  )
  const buy = pipe(hold, hold)
  const injected = new Error('injected')
  const failAt = async (target, moment) => {
    const { errors } = await interceptSteps(async ({ id }, proceed) => {
      if (id !== target) return proceed()
      if (moment === 'after') await proceed()
      throw injected
    }, buy)
    expect(errors).toEqual([injected])
    return log.splice(0).join(' ')
  }
  const [, second] = describe(buy).children
  expect(await failAt(second.id, 'before')).toBe('hold release')
  expect(await failAt(second.id, 'after')).toBe('hold hold release release')
  expect((await buy()).success).toBe(true)
})

test('steps become spans under the active one, once an SDK is registered', async () => {
  expect(isTracingSdkRegistered()).toBe(false)
  const exporter = new InMemorySpanExporter()
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  )
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  onTestFinished(() => [trace, context].forEach((api) => api.disable()))
  expect(isTracingSdkRegistered()).toBe(true)

  const tracer = trace.getTracer('test')
  const query = () => tick().then(() => tracer.startSpan('SELECT').end())
  const buy = named('buy', collect({ query, charge, crash }))
  const disableSpans = enableSpans()
  await tracer.startActiveSpan('request', (span) => buy('secret').then(() => span.end()))
  disableSpans()
  await pipe(ship)()

  const spans = exporter.getFinishedSpans()
  const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id)?.name
  const rows = spans.map(({ name, parentSpanContext, status, attributes }) => [
    name,
    nameOf(parentSpanContext?.spanId),
    status.code,
    attributes['compose.errors'],
  ])
  expect(rows.sort()).toEqual([
    ['SELECT', 'query', SpanStatusCode.UNSET, undefined],
    ['buy', 'request', SpanStatusCode.ERROR, ['Declined', 'unexpected']],
    ['charge', 'buy', SpanStatusCode.UNSET, ['Declined']],
    ['crash', 'buy', SpanStatusCode.ERROR, ['unexpected']],
    ['query', 'buy', SpanStatusCode.UNSET, undefined],
    ['request', undefined, SpanStatusCode.UNSET, undefined],
  ])
  expect(
    JSON.stringify(spans.map((span) => [span.attributes, span.events, span.status])),
  ).not.toContain('secret')
})
