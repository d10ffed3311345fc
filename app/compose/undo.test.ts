import { describe, expect, test } from 'vitest'
import {
  all,
  always,
  branch,
  catchFailure,
  collect,
  each,
  ErrorList,
  expectedError,
  fail,
  first,
  fromSuccess,
  optional,
  pipe,
  recover,
  retry,
  sequence,
  success,
  timeout,
  transaction,
  UndoError,
  undoable,
  withSchema,
} from './with-context.js'

class Declined extends expectedError('Declined') {}
const declined = new Declined('Declined')
const decline = () => fail(declined)
const tick = () => new Promise((resolve) => setImmediate(resolve))

function setUp() {
  const undone: string[] = []
  const step = (name: string) =>
    undoable(
      async () => name,
      (output) => void undone.push(output),
    )
  return { undone, step }
}

describe('undoable', () => {
  test('undoes in reverse, through nesting, only what succeeded', async () => {
    const { undone, step } = setUp()
    const failing = undoable(decline, () => undone.push('failing'))
    const flow = pipe(
      step('a'),
      withSchema()(
        sequence(
          step('b'),
          branch(step('c'), () => step('d')),
        ),
      ),
      failing,
      step('e'),
    )
    expect((await flow()).errors).toEqual([declined])
    expect(undone).toEqual(['d', 'c', 'b', 'a'])
  })

  test('undoes a sibling, even one that ends after the failure', async () => {
    const { undone, step } = setUp()
    await all(step('a'), collect({ b: pipe(tick, step('b')), c: decline }))()
    expect(undone).toEqual(['b', 'a'])
  })

  test('undoes each turn of a loop', async () => {
    const undone: number[] = []
    const take = undoable(
      (n: number) => (n < 3 ? n : decline()),
      (n) => undone.push(n),
    )
    await each(take)([1, 2, 3, 0])
    expect(undone).toEqual([2, 1])
  })

  test('runs every undo though one fails, and keeps the first cause first', async () => {
    const { undone, step } = setUp()
    const cause = new Error('gone')
    const { errors } = await pipe(
      step('a'),
      undoable(tick, () => Promise.reject(cause)),
      step('b'),
      decline,
    )()
    expect(undone).toEqual(['b', 'a'])
    expect(errors).toEqual([declined, expect.any(UndoError)])
    expect(errors[1]?.cause).toBe(cause)
  })

  test('keeps nothing between calls, or beyond the outermost one', async () => {
    const { undone, step } = setUp()
    const flow = sequence(step('a'), (_: string, ok: boolean) => ok || decline())
    await Promise.all([flow(null, true), flow(null, false), flow(null, true)])
    await pipe(fromSuccess(step('b')), decline)()
    expect(undone).toEqual(['a'])
  })

  const recoveries = {
    optional: (fn: () => unknown) => optional(fn),
    catchFailure: (fn: () => unknown) => catchFailure(fn, () => null),
    first: (fn: () => unknown) => first(fn, () => null),
    recover: (fn: () => unknown) => recover(pipe(fn, decline), { Declined: () => null }),
  }

  test.each(Object.entries(recoveries))(
    '%s undoes only the part that it recovers',
    async (_, wrap) => {
      const { undone, step } = setUp()
      expect((await pipe(step('outer'), wrap(pipe(step('inner'), decline)))()).success).toBe(true)
      expect(undone).toEqual(['inner'])
    },
  )

  test.each(Object.entries(recoveries))('%s leaves no undo lost or run twice', async (_, wrap) => {
    const { undone, step } = setUp()
    await pipe(step('outer'), wrap(step('inner')), decline)()
    expect(undone).toEqual(['inner', 'outer'])
  })

  test('retry undoes each failed try before the next', async () => {
    const { undone, step } = setUp()
    const flow = pipe(
      step('outer'),
      retry(
        pipe(step('try'), () => undone.length === 2 || decline()),
        { attempts: 5 },
      ),
    )
    expect(await flow()).toEqual(success(true))
    expect(undone).toEqual(['try', 'try'])
  })

  test('a failed undo is not recovered from, or tried again', async () => {
    let runs = 0
    const stuck = pipe(
      undoable(() => runs++, decline),
      decline,
    )
    for (const flow of [
      optional(stuck),
      recover(stuck, { Declined: () => 0 }),
      first(stuck, () => 0),
      retry(stuck, { attempts: 3 }),
    ]) {
      expect((await flow()).errors.at(-1)).toBeInstanceOf(UndoError)
    }
    expect(runs).toBe(4)
  })

  test('undoes before the clean-up of always', async () => {
    const { undone, step } = setUp()
    await always(pipe(step('a'), decline), () => undone.push('clean-up'))()
    expect(undone).toEqual(['a', 'clean-up'])
  })

  test('a time-out undoes what is done, and a straggler once it ends', async () => {
    const { undone, step } = setUp()
    let finish = (_: string) => {}
    const straggler = undoable(
      () => new Promise<string>((resolve) => (finish = resolve)),
      (name) => undone.push(name),
    )
    await pipe(step('outer'), timeout(pipe(step('done'), straggler, step('never')), 1))()
    expect(undone).toEqual(['done', 'outer'])
    finish('late')
    await tick()
    expect(undone).toEqual(['done', 'outer', 'late'])
  })
})

describe('transaction', () => {
  function openDatabase({ failedCommits = 0, tries = 1 } = {}) {
    const log: string[] = []
    async function transact<T>(work: (context: { tx: number }) => Promise<T>, tx = 1): Promise<T> {
      try {
        const value = await work({ tx })
        if (tx <= failedCommits) throw new Error('commit failed')
        log.push(`commit ${tx}`)
        return value
      } catch (error) {
        log.push(`rollback ${tx}${error instanceof ErrorList ? ' (list)' : ''}`)
        if (tx < tries) return transact(work, tx + 1)
        throw error
      }
    }
    const save = undoable(
      (_: unknown, { tx }: { tx: number }) => tx,
      (_, { tx }) => log.push(`undo ${tx}`),
    )
    return { log, save, context: { transact } }
  }

  test('commits a success, made with the inner context', async () => {
    const { log, save, context } = openDatabase()
    expect(await transaction(save)(null, context)).toEqual(success(1))
    expect(log).toEqual(['commit 1'])
  })

  test('rolls back a returned failure, after undoing while still open', async () => {
    const { log, save, context } = openDatabase()
    expect((await transaction(pipe(save, decline))(null, context)).errors[0]).toBe(declined)
    expect(log).toEqual(['undo 1', 'rollback 1 (list)'])
  })

  test('a failed commit is unexpected, and undoes the work', async () => {
    const { log, save, context } = openDatabase({ failedCommits: 1 })
    expect((await optional(transaction(save))(null, context)).errors).toEqual([
      new Error('commit failed'),
    ])
    expect(log).toEqual(['rollback 1', 'undo 1'])
  })

  test('undoes an earlier try when the work is called again', async () => {
    const { log, save, context } = openDatabase({ failedCommits: 1, tries: 2 })
    await pipe(transaction(save), decline)(null, context)
    expect(log).toEqual(['rollback 1', 'undo 1', 'commit 2', 'undo 2'])
  })

  test('does not commit once its caller has timed out', async () => {
    const { log, context } = openDatabase()
    let finish = (_: unknown) => {}
    await timeout(
      transaction(() => new Promise((resolve) => (finish = resolve))),
      1,
    )(null, context)
    finish(null)
    await tick()
    expect(log).toEqual(['rollback 1'])
  })
})
