import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { test as base, chromium, expect } from '@playwright/test'
import { onPostgres } from './database'
import { startServer } from './server'

export { expect }

const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/** CHROME_PATH, else an installed browser, else on Linux the one that comes from npm. */
export async function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  )
  const installed = [...onPath, ...PLACES, chromium.executablePath()].find((path) =>
    existsSync(path),
  )
  if (installed) return installed
  if (process.platform === 'linux')
    return (await import('@sparticuz/chromium')).default.executablePath()
  throw new Error('No browser was found. Install Chrome, or set CHROME_PATH.')
}

/** Gives a list that fills with the page's console, script and hydration errors. */
export function watchForErrors(page) {
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    // The browser itself logs every refusal, such as a form's 422.
    const isRefusal = /status of 4\d\d/.test(message.text())
    if (message.type() === 'error' && !isRefusal) problems.push(message.text())
  })
  return problems
}

export const test = base.extend({
  launchOptions: [
    async ({ launchOptions }, use) =>
      use({ ...launchOptions, executablePath: await findBrowser() }),
    { scope: 'worker' },
  ],

  /** The demo, from the production build, on a database that this worker has to itself. */
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
    async ({}, use) => {
      const server = await startServer('demo', { RATE_LIMIT: 'off', ALLOW_PRIVATE_FETCH: 'on' })
      await use(server)
      await server.stop()
    },
    { scope: 'worker' },
  ],

  baseURL: ({ demo }, use) => use(demo.url),

  /** Fails the test on any console, script or hydration error. */
  page: async ({ page }, use) => {
    const problems = watchForErrors(page)
    await use(page)
    expect(problems).toEqual([])
  },
})

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** The markup is the same on both databases, so this slow audit is made on SQLite alone. */
export async function expectAccessible(page) {
  if (onPostgres) return
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE)
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  )
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(
    grave.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`),
    page.url(),
  ).toEqual([])
}
