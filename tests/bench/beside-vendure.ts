import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { measure, median, readPeakMemory, takeTurns } from './load'
import { judge, printHead, printRow, round } from './report'
import { seedShop } from './seed'
import { checkOut, getData, getPage, postForm, serve } from './shopper'
import { connectToVendure, startVendure } from './vendure'

const SHIRT = '/products/magical-t-shirt'

// With the demo's own products, about as many as Vendure's sample has.
const seedSample = () => seedShop({ products: 25, tags: 'camera' })

async function prepareWork({ url }) {
  const [{ id: variantId }] = (await getData(`${url}/api/products/atom-sticker`)).variants
  const cookie = await postForm(`${url}/cart`, { intent: 'add', variantId, quantity: 1 })
  await postForm(`${url}/cart`, { intent: 'applyCoupon', code: '10OFF' }, cookie)
  const search = async (term) =>
    assert.equal((await getData(`${url}/api/products?q=${term}`)).products.length, 24)
  return {
    pageWithCoupon: () => getPage(url + SHIRT, '$8.09', cookie),
    page: () => getPage(url + SHIRT, '$8.99'),
    product: async () => assert.equal((await getData(`${url}/api${SHIRT}`)).variants[0].price, 899),
    search: () => search('camera'),
    list: () => search(''),
    checkOut: () => checkOut(url, variantId),
  }
}

export async function compareRates({ seconds, peer, peerScript, peerLogin }) {
  const started = peerScript && (await startVendure(peerScript, peer))
  const vendure = peer && connectToVendure(peer)
  const seeded = await Promise.all([seedSample(), seedSample()])
  const servers = [await serve(seeded[0]), await serve(seeded[1], { CACHE: 'off' })]
  try {
    const [cached, uncached] = await Promise.all(servers.map(prepareWork))
    if (vendure && peerLogin) await vendure.stockUp(peerLogin)

    printHead(
      'Operations a second',
      'Work',
      'This shop',
      'Without its cache',
      'Vendure',
      'Ratio',
      'Without cache',
    )
    for (const [title, work, peerWork, atLeast] of [
      ['Product page, with cart and coupon', 'pageWithCoupon', () => vendure.getProduct(), 2],
      ['Product page, without', 'page', () => vendure.getProduct(), 2],
      ['`GET /api/products/:slug`', 'product', () => vendure.getProduct(), 5],
      ['Search for a word', 'search', () => vendure.search('camera'), 3],
      ['Search for everything', 'list', () => vendure.search(''), 3],
      ['Guest checkout', 'checkOut', peerLogin && (() => vendure.checkOut()), 10],
    ]) {
      const { on, off, other } = await measure(seconds, {
        on: cached[work],
        off: uncached[work],
        other: vendure && peerWork,
      })
      const ratios = [judge(on.rate / other?.rate, { atLeast }), judge(off.rate / other?.rate, {})]
      printRow(title, round(on.rate), round(off.rate), round(other?.rate), ...ratios)
    }
  } finally {
    await Promise.all([...servers, started].map((server) => server?.stop()))
    await Promise.all(seeded.map(({ remove }) => remove()))
  }
}

async function timeStart(start) {
  // Until what ran before has stopped collecting garbage and flushing files.
  await sleep(2000)
  const began = performance.now()
  const server = await start()
  const time = performance.now() - began
  await server.stop()
  return time
}

async function measureMemory(seconds, start, prepareCheckout) {
  const server = await start()
  try {
    await measure(seconds, { checkOut: await prepareCheckout(server) })
    return readPeakMemory(server.child.pid)
  } finally {
    await server.stop()
  }
}

export async function compareProcesses({ seconds, peer, peerScript, peerLogin }) {
  async function startOurs() {
    const server = await serve(seeded)
    await getPage(server.url + SHIRT, '$8.99')
    return server
  }
  const prepareOurs = async (server) => (await prepareWork(server)).checkOut
  const startPeer = () => startVendure(peerScript, peer)
  async function preparePeer() {
    const vendure = connectToVendure(peer)
    await vendure.stockUp(peerLogin)
    return () => vendure.checkOut()
  }

  const seeded = await seedSample()
  const [ours, other] = [{}, {}]
  try {
    const starts = await takeTurns(peerScript ? [startOurs, startPeer] : [startOurs], timeStart)
    ours.start = median(starts[0])
    if (peerScript) other.start = median(starts[1])
    ours.memory = await measureMemory(seconds, startOurs, prepareOurs)
    if (peerScript && peerLogin) other.memory = await measureMemory(seconds, startPeer, preparePeer)
  } finally {
    await seeded.remove()
  }

  printHead('Start and memory', 'Measure', 'This shop', 'Vendure', 'Ratio')
  printRow(
    'Start to first page, ms',
    round(ours.start),
    round(other.start),
    judge(ours.start / other.start, { atMost: 1 / 3 }),
  )
  printRow(
    'Peak memory under checkouts, MiB',
    round(ours.memory),
    round(other.memory),
    judge(ours.memory / other.memory, { atMost: 0.5 }),
  )
}
