// Searching, browsing, buying and editing, all at once, over random products.
import assert from 'node:assert/strict'
import { measure, readPeakMemory } from './load'
import { judge, printHead, printRow, round } from './report'
import { onPostgres } from '../support/database'
import { pick, pickBelow, seedShop, STAFF, WORDS } from './seed'
import { checkOut, getData, getPage, postForm, serve } from './shopper'
import { connectToVendure, startVendure } from './vendure'

const PRODUCTS = 5000
const PAGES_A_VISIT = 4
const VISITS_A_PURCHASE = 10

async function prepareOurs({ url }) {
  const staff = await postForm(`${url}/account/sign-in`, { intent: 'signIn', ...STAFF })
  const pickSlug = () => `item-${pickBelow(PRODUCTS)}`
  const fields = { intent: 'create', status: 'active', price: '20.00' }
  return {
    search: () => getPage(`${url}/products?q=${pick(WORDS)}`, '/products/item-'),
    view: () => getPage(`${url}/products/${pickSlug()}`, 'name="variantId"'),
    async buy() {
      const { variants } = await getData(`${url}/api/products/${pickSlug()}`)
      await checkOut(url, variants[0].id, 'test')
    },
    addProduct: (name) => postForm(`${url}/admin/products/new`, { ...fields, name }, staff),
  }
}

async function preparePeer({ peer, peerLogin }) {
  const vendure = connectToVendure(peer)
  const products = await vendure.listProducts(PRODUCTS)
  assert.equal(products.length, PRODUCTS, 'The busy day needs a peer with 5,000 products')
  const view = () => vendure.getProduct(pick(products).slug)
  return {
    search: () => vendure.search(pick(pick(products).productName.split(' '))),
    view,
    buy: async () => vendure.checkOut((await view())[0].id),
    addProduct: await vendure.prepareToAddProducts(peerLogin),
  }
}

let added = 0

/** A visit. Once a second, one of them also waits for the merchant to add a product. */
function toVisit({ search, view, buy, addProduct }) {
  let nextEdit = 0
  return async () => {
    if (performance.now() >= nextEdit) {
      nextEdit = performance.now() + 1000
      await addProduct(`added-${process.pid}-${++added}`)
    }
    await search()
    for (let page = 0; page < PAGES_A_VISIT; page++) await view()
    if (pickBelow(VISITS_A_PURCHASE) === 0) await buy()
  }
}

export async function runBusyDay(options) {
  const { seconds, peer, peerScript, peerLogin } = options
  const shops = [
    ['SQLite', false, {}],
    ['SQLite, `CACHE=off`', false, { CACHE: 'off' }],
    ['SQLite, inspector on', false, { INSPECTOR: 'on' }],
    ...(onPostgres ? [['PostgreSQL', true, {}]] : []),
  ]
  const [seeded, servers, visits] = [[], {}, {}]
  try {
    for (const [name, postgres, env] of shops) {
      seeded.push(await seedShop({ products: PRODUCTS, postgres }))
      // The demo, for its test payment: every purchase is paid and invoiced.
      servers[name] = await serve(seeded.at(-1), { INSPECTOR: 'off', ...env }, 'demo')
      visits[name] = toVisit(await prepareOurs(servers[name]))
    }
    if (peerScript) servers.Vendure = await startVendure(peerScript, peer)
    if (peer && peerLogin) visits.Vendure = toVisit(await preparePeer(options))

    const results = await measure(2 * seconds, visits)
    printHead('A busy day', 'Shop', 'Visits a second', '÷ Vendure', 'Visit’s p95, ms', 'Peak MiB')
    for (const [name, { rate, p95 }] of Object.entries(results)) {
      const memory = servers[name] && readPeakMemory(servers[name].child.pid)
      const ratio = judge(rate / results.Vendure?.rate, {})
      printRow(name, round(rate, 1), ratio, round(p95), round(memory))
    }
  } finally {
    await Promise.all(Object.values(servers).map((server) => server.stop()))
    await Promise.all(seeded.map(({ remove }) => remove()))
  }
}
