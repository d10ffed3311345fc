import { expect, test } from 'vitest'
import { attachConfirmation, readConfirmation } from './confirmations'
import { createCookies } from './cookies'

test('a confirmation shows on the page that it was made for, and fits in a cookie', () => {
  const sent = []
  const policy = { secret: 'secret', secure: true }
  const context = { visit: { cookies: createCookies('', policy, (cookie) => sent.push(cookie)) } }
  const readAt = (path) =>
    readConfirmation({
      request: new Request(`http://shop${path}`),
      context: { visit: { cookies: createCookies(sent.at(-1).split(';')[0], policy) } },
    })

  const path = attachConfirmation('/admin/x?page=2#top', 'Refunded 24,00 €; “all”.', { context })
  expect(path).toMatch(/^\/admin\/x\?page=2&done=[\w-]+#top$/)
  expect(readAt(path)).toBe('Refunded 24,00 €; “all”.')
  expect([readAt('/admin/x'), readAt('/admin/x?done=saved')]).toEqual([null, null])

  attachConfirmation('/admin', '語'.repeat(5000), { context })
  expect(readAt(path)).toBeNull()
  expect(sent.at(-1).length).toBeLessThan(4096)
})
