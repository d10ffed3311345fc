import { execSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { findBrowser } from '../support/browser'
import { startServer } from '../support/server'
import { median } from './load'
import { printHead, printRow, round } from './report'

/** Every script that the page holds or loads, each gzipped. */
async function weighScripts(url, executablePath) {
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage()
    const loaded = []
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && loaded.push(response.body()),
    )
    await page.goto(url, { waitUntil: 'networkidle' })
    const inline = (await page.locator('script:not([type$=json])').allTextContents()).join('')
    return [inline, ...(await Promise.all(loaded))].reduce(
      (bytes, script) => bytes + gzipSync(script).length,
      0,
    )
  } finally {
    await browser.close()
  }
}

// Lighthouse is large, so it is fetched from npm here rather than installed with the shop.
function runLighthouse(url, CHROME_PATH) {
  const flags = `--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update${process.getuid?.() === 0 ? ' --no-sandbox' : ''}`
  const command = `npx --yes lighthouse@12 ${url} --quiet --output=json --no-enable-error-reporting --chrome-flags="${flags}"`
  return JSON.parse(execSync(command, { env: { ...process.env, CHROME_PATH }, maxBuffer: 1e8 }))
}

export async function measureInBrowser() {
  const server = await startServer('demo', { LOG_LEVEL: 'warn' })
  try {
    const [url, browser] = [`${server.url}/products/magical-t-shirt`, await findBrowser()]
    const reports = [1, 2, 3].map(() => runLighthouse(url, browser))
    const score = (category) =>
      median(reports.map(({ categories }) => categories[category].score * 100))

    printHead('The product page in a browser', 'Measure', 'Result')
    printRow('JavaScript, gzipped kB', round((await weighScripts(url, browser)) / 1000, 1))
    printRow(
      'Layout shift',
      round(
        Math.max(...reports.map(({ audits }) => audits['cumulative-layout-shift'].numericValue)),
        3,
      ),
    )
    printRow('Lighthouse mobile: performance', round(score('performance')))
    printRow('Lighthouse mobile: accessibility', round(score('accessibility')))
    printRow('Lighthouse mobile: SEO', round(score('seo')))
  } finally {
    await server.stop()
  }
}
