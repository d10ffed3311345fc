import assert from 'node:assert/strict'
import { onPostgres } from '../support/database'
import { send } from './load'
import { printHead, printRow, round } from './report'
import { seedShop, STAFF } from './seed'
import { seedTrade } from './seed-trade'
import { getData, postForm, serve } from './shopper'

const WARM_UP = 3
const RUNS = 7

const since = (days) => `from=${new Date(Date.now() - days * 864e5).toISOString().slice(0, 10)}`
const RANGES = { '30 days': 'preset=last30Days', 'A year': since(364), 'All orders': since(731) }

/** The path, and what only a report with figures in it says. */
const PAGES = {
  Sales: ['/admin/reports?', 'Net sales by'],
  'Best sellers': ['/admin/reports/products?', 'other products'],
  Tax: ['/admin/reports/tax?', 'Germany'],
  'Best sellers as CSV': ['/admin/reports/export?report=products&', ',item-'],
}

/** One request at a time, as a merchant sends them. */
async function findMedian(url, expected, cookie) {
  const times = []
  while (times.length < WARM_UP + RUNS) {
    const start = performance.now()
    const { status, text } = await send(url, { headers: { cookie } })
    times.push(performance.now() - start)
    assert.ok(
      status === 200 && text.includes(expected),
      `${url} gave ${status} without ${expected}`,
    )
  }
  return round(times.slice(WARM_UP).sort((a, b) => a - b)[RUNS >> 1])
}

/** The slowest answer that a shopper gets while the page is being made. */
async function findLongestWait(url, shopperUrl, cookie) {
  const waits = []
  while (waits.length < RUNS) {
    let [isDone, longest] = [false, 0]
    const page = send(url, { headers: { cookie } }).finally(() => (isDone = true))
    while (!isDone) {
      const start = performance.now()
      await getData(shopperUrl)
      longest = Math.max(longest, performance.now() - start)
    }
    assert.equal((await page).status, 200)
    waits.push(longest)
  }
  return round(waits.sort((a, b) => a - b)[RUNS >> 1])
}

async function measureOn(postgres) {
  const seeded = await seedShop({ products: 10_000, postgres })
  await seedTrade(seeded, 100_000)
  const server = await serve(seeded)
  try {
    // Answered once the search index is built, which would otherwise compete with the first page.
    await getData(`${server.url}/api/products?q=sticker`)
    const cookie = await postForm(`${server.url}/account/sign-in`, { intent: 'signIn', ...STAFF })
    const title = `Median ms on ${postgres ? 'PostgreSQL' : 'SQLite'}, with 100,000 orders in two years`
    printHead(title, 'Page', ...Object.keys(RANGES), 'A shopper’s longest wait')
    printRow(
      'Dashboard',
      await findMedian(`${server.url}/admin`, 'Net sales by', cookie),
      '–',
      '–',
      '–',
    )
    for (const [name, [path, expected]] of Object.entries(PAGES)) {
      const medians = []
      for (const query of Object.values(RANGES))
        medians.push(await findMedian(server.url + path + query, expected, cookie))
      const longest = server.url + path + RANGES['All orders']
      printRow(
        name,
        ...medians,
        await findLongestWait(longest, `${server.url}/api/products/item-1`, cookie),
      )
    }
  } finally {
    await server.stop()
    await seeded.remove()
  }
}

export async function measureReports() {
  await measureOn(false)
  if (onPostgres) await measureOn(true)
}
