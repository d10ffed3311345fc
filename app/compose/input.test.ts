import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inputFromForm, inputFromSearch, inputFromUrl, InputLimitError } from './index.js'

const read = (query: string) => inputFromSearch(new URLSearchParams(query))
const repeat = (count: number, field: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => field(i)).join('&')

test.each([
  ['', {}],
  ['a=1&a=2&a=3', { a: ['1', '2', '3'] }],
  ['a[]=1', { a: ['1'] }],
  ['a[b]=1&a[b]=2', { a: { b: ['1', '2'] } }],
  ['a[10]=ten&a[2]=two', { a: ['two', 'ten'] }],
  ['a[1][q]=2&a[0][q]=1&a[0][s]=x', { a: [{ q: '1', s: 'x' }, { q: '2' }] }],
  ['a.b=1,2&名前=%26%3D+&empty=', { 'a.b': '1,2', 名前: '&= ', empty: '' }],
  ['a[b][c][d][e][f]=1', { a: { b: { c: { d: { e: { f: '1' } } } } } }],
  ['a[999]=1', { a: ['1'] }],
])('reads %s', (query, expected) => {
  expect(read(query)).toStrictEqual(expected)
})

test('takes 1000 fields, under one name or many', () => {
  expect(Object.keys(read(repeat(1000, (i) => `f${i}=1`)))).toHaveLength(1000)
  for (const name of [() => 'a', () => 'a[]', (i: number) => `a[${i}]`]) {
    expect(read(repeat(1000, (i) => `${name(i)}=${i}`)).a).toEqual(
      Array.from({ length: 1000 }, (_, i) => String(i)),
    )
  }
})

test.each([
  ['more than 1000 fields', repeat(1001, (i) => `f${i}=1`)],
  ['more than 5 levels', 'a[b][c][d][e][f][g]=1'],
  ['above 999', 'a[1000]=1'],
  ['above 999', 'a[999999999]=1'],
])('refuses: %s', (reason, query) => {
  expect(() => read(query)).toThrow(InputLimitError)
  expect(() => read(query)).toThrow(reason)
})

test.each([
  '__proto__[x]=1',
  'a[__proto__][x]=1',
  'constructor[prototype][x]=1',
  '[__proto__][x]=1',
])('%s changes no prototype', (query) => {
  const input = read(query)
  expect([{}, input, input.a ?? {}].map((object) => 'x' in object)).toEqual([false, false, false])
})

test('loses no value, however names clash', () => {
  const names = fc
    .tuple(
      fc.constantFrom('a', 'b', 'toString'),
      fc.array(fc.constantFrom('[]', '[0]', '[1]', '[a]', '[length]'), { maxLength: 3 }),
    )
    .map(([root, keys]) => root + keys.join(''))
  const listValues = (node: unknown): unknown[] =>
    typeof node === 'object' && node ? Object.values(node).flatMap(listValues) : [node]
  fc.assert(
    fc.property(fc.array(names, { maxLength: 6 }), (names) => {
      const input = inputFromSearch(names.map((name, i) => [name, `v${i}`]))
      expect(listValues(input).sort()).toEqual(names.map((_, i) => `v${i}`))
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('keeps files, and leaves the request readable', async () => {
  const body = new FormData()
  body.append('product[images]', new File(['one'], 'one.png'))
  body.append('product[images]', new File(['two'], 'two.png'))
  const request = new Request('http://localhost/?page=2', { method: 'POST', body })
  const { product } = await inputFromForm(request)
  expect(await Promise.all(product.images.map((file) => file.text()))).toEqual(['one', 'two'])
  expect(request.bodyUsed).toBe(false)
  expect(inputFromUrl(request)).toEqual({ page: '2' })
})
