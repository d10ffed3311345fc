import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import {
  always,
  assign,
  collect,
  composable,
  each,
  expectedError,
  ExpectedError,
  fail,
  failure,
  first,
  guard,
  InputError,
  mapParameters,
  match,
  optional,
  pipe,
  recover,
  retry,
  serialize,
  success,
  tap,
  tapErrors,
  TimedOut,
  timeout,
  when,
  withSchema,
} from './with-context.js'

class OutOfStock extends expectedError('OutOfStock') {}
class Closed extends expectedError('Closed') {}
const soldOut = new OutOfStock('Sold out', ['lines', 0])
const closed = new Closed('Closed')
const bug = new TypeError('bug')
const sellOut = () => fail(soldOut)
const close = async () => fail(closed)
const crash = () => {
  throw bug
}
const hang = () => new Promise(() => {})

afterEach(() => void vi.useRealTimers())

describe('failures', () => {
  test('an expected error has a kind and a path, and no stack frames', () => {
    expect(soldOut).toBeInstanceOf(ExpectedError)
    expect(soldOut).toMatchObject({ kind: 'OutOfStock', name: 'OutOfStock', path: ['lines', '0'] })
    expect(soldOut.stack).not.toContain('\n')
    expect(new Error().stack).toContain('\n')
    expect(serialize(failure([soldOut])).errors[0]?.path).toEqual(['lines', '0'])
  })

  test('returned and thrown errors keep their identity', async () => {
    const { errors } = await collect({ a: () => fail(soldOut, closed), b: crash })()
    expect([soldOut, closed, bug].map((error) => errors.indexOf(error))).toEqual([0, 1, 2])
  })

  test('data that looks like a failure is data', async () => {
    for (const data of [failure([bug]), soldOut, { ...fail(soldOut) }]) {
      expect(await composable(() => data)()).toEqual(success(data))
    }
  })

  test('misuse is named', async () => {
    expect(() => pipe(close, undefined)).toThrow('A step must be a function, not undefined')
    expect(() => retry(close, { attempts: 0 })).toThrow('attempts from 1 up')
    expect(() => timeout(close, Infinity)).toThrow('milliseconds')
    expect((await composable(() => fail())()).errors[0]?.message).toMatch('at least one')
    expect((await each(close)(null)).errors[0]?.message).toMatch('needs an array')
    expect((await mapParameters(each(close), () => null)()).errors[0]?.message).toMatch(
      'must return an array',
    )
  })
})

describe('withSchema', () => {
  test('gives every issue, and passes the very context on', async () => {
    const lines = z.object({ lines: z.array(z.object({ sku: z.string() })), note: z.string() })
    const entry = withSchema(lines)((_, context) => context)
    const { errors } = await entry({ lines: [{}] })
    expect(errors.map(({ path }) => path)).toEqual([['lines', '0', 'sku'], ['note']])
    const context = {}
    expect((await entry({ lines: [], note: '' }, context)).data).toBe(context)
  })

  test('takes any Standard Schema: one that waits, or throws', async () => {
    const using = (validate) =>
      withSchema({ '~standard': { version: 1, vendor: '', validate } })(close)()
    const issues = [{ message: 'No', path: [{ key: 'a' }, 1] }]
    expect((await using(async () => ({ issues }))).errors).toEqual([
      new InputError('No', ['a', '1']),
    ])
    expect(await using(crash)).toEqual(failure([bug]))
  })
})

describe('match', () => {
  const change = match('intent', {
    add: ({ sku }, { cart }) => ({ sku, cart }),
    clear: () => {},
    close,
  })

  test('runs one case and tags its data', async () => {
    expect(await change({ intent: 'add', sku: 'A' }, { cart: 1 })).toEqual(
      success({ intent: 'add', sku: 'A', cart: 1 }),
    )
    expect(await change({ intent: 'clear' })).toEqual(success({ intent: 'clear' }))
    expect(await change({ intent: 'close' })).toEqual(failure([closed]))
  })

  test.each([
    [{}],
    [null],
    ['add'],
    [{ intent: 'toString' }],
    [{ intent: ['add'] }],
    [Object.create({ intent: 'add' })],
  ])('names the choices for %j', async (input) => {
    expect(await change(input)).toEqual(
      failure([new InputError('Choose one of: add, clear, close', ['intent'])]),
    )
  })
})

describe('steps that pass their input on', () => {
  test('guard stops the flow with the chosen error', async () => {
    const next = vi.fn((n) => n)
    const flow = pipe(
      guard(
        async (n, max) => n <= max,
        (n, max) => new Closed(`${n} > ${max}`),
      ),
      next,
    )
    expect(await flow(3, 2)).toEqual(failure([new Closed('3 > 2')]))
    expect(next).not.toHaveBeenCalled()
    expect(await flow(1, 2)).toEqual(success(1))
    expect(await guard(crash, () => closed)()).toEqual(failure([bug]))
  })

  test('when runs its step or not', async () => {
    const cap = when(
      async (n, max) => n > max,
      (_, max) => max,
    )
    expect([await cap(9, 5), await cap(1, 5)]).toEqual([success(5), success(1)])
  })

  test('assign starts its steps together, and adds to a copy', async () => {
    let release
    const flow = assign({
      a: () => new Promise((resolve) => (release = resolve)),
      b: ({ n }) => release(n + 1),
    })
    expect(await flow(Object.freeze({ n: 1, a: 0 }))).toEqual(success({ n: 1, a: 2, b: undefined }))
  })

  test('tap drops the data but not the failure', async () => {
    expect(await tap(() => 'dropped')(1)).toEqual(success(1))
    expect(await tap(close)(1)).toEqual(failure([closed]))
  })
})

test('each runs in order and stops at the first failure', async () => {
  const seen = []
  const double = each(async (n, by) => (seen.push(n) && n < 0 ? fail(closed) : n * by))
  expect(await double([1, 2], 2)).toEqual(success([2, 4]))
  expect(await double([3, -1, 4], 2)).toEqual(failure([closed]))
  expect(seen).toEqual([1, 2, 3, -1])
})

test('each does not overflow the stack', async () => {
  const items = Array.from({ length: 50_000 }, (_, i) => i)
  for (const step of [(n) => n, async (n) => n]) {
    expect((await each(step)(items)).data).toHaveLength(items.length)
  }
})

describe('recovery', () => {
  test('optional hides expected failures only', async () => {
    expect(await optional(sellOut)()).toEqual(success(null))
    expect(await optional(collect({ sellOut, crash }))()).toEqual(failure([bug]))
  })

  test('recover handles by kind, and lets the rest through', async () => {
    const handlers = { OutOfStock: (...args) => args }
    expect(await recover(sellOut, handlers)(1, 2)).toEqual(success([soldOut, 1, 2]))
    expect(await recover(collect({ sellOut, close, crash }), handlers)()).toEqual(
      failure([closed, bug]),
    )
    expect(await recover(sellOut, { OutOfStock: close })()).toEqual(failure([closed]))
  })

  test('first stops at the first success, or gives every error', async () => {
    const unused = vi.fn()
    expect(await first(sellOut, crash, (n) => n, unused)(1)).toEqual(success(1))
    expect(unused).not.toHaveBeenCalled()
    expect(await first(sellOut, close)()).toEqual(failure([soldOut, closed]))
  })

  test('retry is bounded, asks when, and asks delay', async () => {
    const step = vi.fn(crash)
    const delay = vi.fn(() => 1)
    expect(await retry(step, { attempts: 3, delay })()).toEqual(failure([bug]))
    expect(delay.mock.calls).toEqual([[1], [2]])
    await retry(step, { attempts: 3, when: ([error]) => error !== bug })()
    expect(step).toHaveBeenCalledTimes(4)
  })

  test('tapErrors and always keep the first cause first', async () => {
    const effect = vi.fn()
    expect(await tapErrors(() => 1, effect)()).toEqual(success(1))
    await tapErrors(sellOut, effect)(1, 2)
    expect(await always(() => 1, effect)(3, 4)).toEqual(success(1))
    expect(effect.mock.calls).toEqual([
      [[soldOut], 1, 2],
      [3, 4],
    ])
    expect(await tapErrors(sellOut, crash)()).toEqual(failure([soldOut, bug]))
    expect(await always(sellOut, crash)()).toEqual(failure([soldOut, bug]))
    expect(await always(() => 1, crash)()).toEqual(failure([bug]))
  })
})

describe('timeout', () => {
  test('aborts the signal, fails with TimedOut, and still cleans up', async () => {
    const cleanUp = vi.fn()
    const obey = (_, { signal }) =>
      new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject(new Error('aborted'))),
      )
    expect((await timeout(always(obey, cleanUp), 1)(null, { a: 1 })).errors).toEqual([
      expect.any(TimedOut),
    ])
    await vi.waitFor(() =>
      expect(cleanUp).toHaveBeenCalledWith(null, { a: 1, signal: expect.any(AbortSignal) }),
    )
  })

  test('leaves no timer or listener behind', async () => {
    vi.useFakeTimers()
    const { signal } = new AbortController()
    const remove = vi.spyOn(signal, 'removeEventListener')
    expect(await timeout(async () => 1, 1000)(null, { signal })).toEqual(success(1))
    expect(vi.getTimerCount()).toBe(0)
    expect(remove).toHaveBeenCalledOnce()
  })

  test('follows an outer signal, aborted during the step or before it', async () => {
    const controller = new AbortController()
    const step = vi.fn(hang)
    const start = () => timeout(step, 60_000)(null, { signal: controller.signal })
    const during = start()
    controller.abort(bug)
    expect([await during, await start()]).toEqual([failure([bug]), failure([bug])])
    expect(step).toHaveBeenCalledOnce()
  })

  test('each try of a retry has its own time', async () => {
    const step = vi.fn().mockImplementationOnce(hang).mockReturnValue(1)
    expect(await retry(timeout(step, 1), { attempts: 2 })()).toEqual(success(1))
  })
})
