import { expect, test, vi } from 'vitest'
import { rememberPages } from './rendered-pages'

function countRenders(pages, { enabled = true, size = 1 } = {}) {
  const renderOnce = rememberPages(enabled)
  const render = vi.fn(() => 'x'.repeat(size))
  for (const [path, data = '{}'] of pages)
    renderOnce({ url: `http://shop${path}`, data, nonce: 'n' }, render)
  return render.mock.calls.length
}

test('a page is rendered again when its address or its data differs', () => {
  expect(countRenders([['/products/a'], ['/products/a']])).toBe(1)
  expect(countRenders([['/products?page=1'], ['/products?page=2']])).toBe(2)
  expect(countRenders([['/'], ['/', '{"name":"Zoë"}'], ['/']])).toBe(2)
})

test.each(['/cart', '/checkout', '/account', '/orders/a', '/admin/products'])(
  '%s is never kept',
  (path) => expect(countRenders([[path], [path]])).toBe(2),
)

test('nothing is kept when it is off, and old pages make room for new ones', () => {
  expect(countRenders([['/'], ['/']], { enabled: false })).toBe(2)
  expect(countRenders([['/'], ['/products'], ['/']], { size: 3_000_000 })).toBe(3)
})
