import { expect, test } from 'vitest'
import * as z from 'zod'
import {
  assign,
  branch,
  collect,
  countQuery,
  describe,
  each,
  fail,
  InputError,
  match,
  named,
  optional,
  pipe,
  recordRuns,
  undoable,
  withSchema,
} from '~/compose/with-context'
import { drawFigure } from './figure'

const read = () => (countQuery(), {})
const refuse = () => fail(new InputError('No'))
const hold = () => ({})
const release = () => {}

/** A line for each figure: its form, its name or kind, and what became of it. */
function list({ form, kind, name, label, outcome, children }, indent = '') {
  const { status, errors = [], queries } = outcome ?? {}
  const words = [
    form,
    label && `${label}:`,
    name ?? kind,
    status,
    ...errors,
    queries && `q${queries}`,
  ]
  const line = indent + words.filter(Boolean).join(' ')
  return [line, ...children.flatMap((child) => list(child, `${indent}  `))]
}

async function drawRun(fn, input = {}) {
  const [{ tree, steps }] = (await recordRuns(() => fn(input, {}))).runs
  return drawFigure(tree, steps)
}

test('one step in `assign` is drawn alone, under its own name', () => {
  const inner = named('inner', pipe(read, hold))
  expect(list(drawFigure(describe(pipe(assign({ a: read }), assign({ b: inner })))))).toEqual([
    'chain pipe',
    '  step a: read',
    '  frame b: inner',
    '    chain pipe',
    '      step read',
    '      step hold',
  ])
})

test('an error shows where it arose, and queries add up', async () => {
  const fn = pipe(
    collect({ a: read, b: read, c: optional(refuse) }),
    undoable(hold, release),
    refuse,
    read,
  )
  expect(list(await drawRun(fn))).toEqual([
    'chain pipe failed q2',
    '  parallel collect ok q2',
    '    step a: read ok q1',
    '    step b: read ok q1',
    '    frame c: optional ok',
    '      step refuse failed InputError',
    '  frame undoable undone',
    '    step hold undone',
    '    step undo: release ok',
    '  step refuse failed InputError',
    '  step read skipped',
  ])
})

test('a choice shows the road taken, or that none could be', async () => {
  const fn = match('intent', { go: branch(hold, () => read, [refuse, read]) })
  expect(list(await drawRun(fn, { intent: 'go' }))).toEqual([
    'choice match ok q1',
    '  chain go: branch ok q1',
    '    step hold ok',
    '    choice branch ok q1',
    '      step refuse skipped',
    '      step read ok q1',
  ])
  expect(list(await drawRun(fn))[0]).toBe('choice match failed InputError')
})

test('parsing fails only when the input is what was refused', async () => {
  const fn = withSchema(z.object({ id: z.number() }))(refuse)
  expect(list(await drawRun(fn)).slice(1)).toEqual([
    '  step schema failed InputError',
    '  step refuse skipped',
  ])
  expect(list(await drawRun(fn, { id: 1 })).slice(1)).toEqual([
    '  step schema ok',
    '  step refuse failed InputError',
  ])
})

test('a step in a loop has a bar for each turn', async () => {
  const [{ outcome }] = (await drawRun(each(read), [1, 2, 3])).children
  expect([outcome.turns.length, outcome.queries]).toEqual([3, 3])
})
