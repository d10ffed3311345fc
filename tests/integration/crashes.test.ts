// What a visitor is shown, and what is logged, when a request goes wrong outside the shop's rules.
import { get } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ENGLISH } from '~/business/core/language/translator'
import renderPage, { handleDataRequest } from '~/entry.server'
import { logConsole } from '~/server/log'
import { startServer } from '../support/server'
import { runSql } from '../support/sql'

const SECRET = 'Zq3vK8wLp0RtYx5NbM2cHj7D'

async function start(command: string, settings = {}) {
  const server = await startServer(command, { LOG_LEVEL: 'info', ...settings })
  onTestFinished(async () => void (await server.stop()))
  return server
}

const readLog = ({ printed }) =>
  printed.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

test('however a URL is mangled, its secret stays out of the log, and each line is JSON', async () => {
  const server = await start('serve')
  const { hostname, port } = new URL(server.url)
  // Not fetch, which would tidy the path first.
  const send = (path: string) =>
    new Promise((resolve, reject) => {
      get({ hostname, port, path }, (reply) => resolve(reply.resume().statusCode)).on(
        'error',
        reject,
      )
    })
  const starts = ['/orders/', '/api/orders/', '/api/carts/', '/assets/', '/images/', '//', '/']
  const queries = ['/setup?token=', '/account/reset-password?token=', '/cart?_data=']
  const ends = ['%', '%E0%A4%A', '%00', '%25', '/%zz', '%?_data=root', '?a=%', '\\..\\']
  for (const start of [...starts, ...queries])
    for (const end of ends) expect(await send(start + SECRET + end), start + end).toBeLessThan(500)
  expect(await send(`/orders/${SECRET}%`)).toBe(404)

  await server.stop()
  expect(server.printed.stderr).not.toContain(SECRET)
  expect(new Set(readLog(server).map(({ msg }) => msg))).toEqual(new Set(['Request', 'Stopping']))
})

test('what a library prints is logged without its values', () => {
  const { warn, error } = console
  onTestFinished(() => void Object.assign(console, { warn, error }))
  const log = { warn: vi.fn(), error: vi.fn() }
  logConsole(log)
  console.warn(`The URL path "/orders/${SECRET}%" could not be decoded`)
  console.error(`Cannot reach smtp://shop:${SECRET}@example.com`, { password: SECRET })
  expect(log.warn.mock.calls[0][0]).toEqual({ text: 'The URL path …' })
  expect(log.error.mock.calls[0][0]).toEqual({ text: 'Cannot reach …' })
})

test.runIf(process.platform !== 'win32')('a warning from Node is a line of JSON too', async () => {
  const code = "process.on('SIGUSR2', () => process.emitWarning('Mind the gap'))"
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(code)}`
  const server = await start('serve', { NODE_OPTIONS })
  server.child.kill('SIGUSR2')
  await expect.poll(() => server.printed.stderr, { timeout: 30_000 }).toContain('Mind the gap')
  expect(readLog(server)).toContainEqual(expect.objectContaining({ text: 'Mind the gap' }))
})

test('a crash while rendering shows the id under which it is logged', async () => {
  const server = await start('demo')
  // The loader passes a picture on as it is, and the component then trips over it.
  await runSql(server, `UPDATE "Product" SET "images" = '[{"src":7,"alt":""}]'`)
  const reply = await fetch(`${server.url}/products`)
  const requestId = reply.headers.get('x-request-id')
  expect(reply.status).toBe(500)
  expect(await reply.text()).toMatch(new RegExp(`<p [^>]+>[^<]+mention request ${requestId}`))

  await server.stop()
  const [cause, ...others] = readLog(server).filter(({ level }) => level >= 50)
  expect(cause).toMatchObject({ requestId, err: { type: 'TypeError' } })
  expect(others).toEqual([])
})

test('so does a loader that throws, and an error page that crashes too', async () => {
  const context = { visit: { id: 'the-id', report: vi.fn(), getTranslator: () => ENGLISH } }
  const request = new Request('http://localhost/')
  const render = async (errors) =>
    renderPage(request, 500, new Headers(), { staticHandlerContext: { errors } }, context)

  const thrown = await render({ root: new Error('Hidden') }).catch((response) => response)
  expect(await thrown.text()).toContain('mention request the-id')
  // Without the rest of its context, no page can be rendered.
  const last = await render(null)
  expect([last.status, await last.text()]).toEqual([500, expect.stringContaining('the-id')])
  expect(context.visit.report).toHaveBeenCalledOnce()

  const hidden = Response.json({}, { status: 500, headers: { 'X-Remix-Error': 'yes' } })
  const data = await handleDataRequest(hidden, { context })
  expect(data.headers.get('X-Remix-Catch')).toBe('yes')
  expect(await data.text()).toContain('mention request the-id')
})
