import assert from 'node:assert/strict'
import { measure } from './load'
import { judge, printHead, printRow, round } from './report'
import { pick, pickBelow, seedShop, STAFF, WORDS } from './seed'
import { checkOut, getData, getPage, postForm, serve } from './shopper'

const SORTS = ['featured', 'newest', 'price-asc', 'price-desc', 'name']
const CUSTOMER_SORTS = ['newest', 'lastOrder', 'spent', 'orders', 'name']

async function prepareWork({ url }, { products, orders, variantIds, categories }) {
  const staff = await postForm(`${url}/account/sign-in`, { intent: 'signIn', ...STAFF })
  const pickListing = () =>
    `category=${pick(['', ...categories])}&sort=${pick(SORTS)}&page=${1 + pickBelow(5)}`
  const pickOrders = () => pick(['', 'status=paid', 'status=shipped', `q=${pick(WORDS)}`])
  // Every seeded order has a buyer of its own, and every buyer's email has `example` in it.
  const pickCustomers = () =>
    `sort=${pick(CUSTOMER_SORTS)}&q=${pick(['', '', 'example', pick(WORDS)])}`
  return {
    'Product page': () =>
      getPage(`${url}/products/item-${pickBelow(products)}`, 'name="variantId"'),
    'Listing page': () => getPage(`${url}/products?${pickListing()}`, '/products/item-'),
    async Search() {
      const { products, total } = await getData(`${url}/api/products?q=${pick(WORDS)}`)
      assert.equal(products.length, Math.min(total, 24))
    },
    'Admin orders': () => getPage(`${url}/admin/orders?${pickOrders()}`, 'Orders', staff),
    'Admin customers': () => getPage(`${url}/admin/customers?${pickCustomers()}`, 'Sort by', staff),
    'One customer': () =>
      getPage(`${url}/admin/customers/${1 + pickBelow(orders)}`, 'Their orders', staff),
    Checkout: () => checkOut(url, pick(variantIds)),
  }
}

async function searchEveryWord({ url }) {
  for (const word of WORDS) await getData(`${url}/api/products?q=${word}`)
}

export async function compareSizes({ seconds }, postgres) {
  const small = await seedShop({ products: 1000, orders: 1000, postgres })
  const large = await seedShop({ products: 100_000, orders: 100_000, postgres })
  const title = `p95 in ms on ${postgres ? 'PostgreSQL' : 'SQLite'}, by products and orders`
  printHead(
    title,
    'Work',
    '1,000',
    '100,000',
    'Ratio (target ≤ 2)',
    '1,000, no cache',
    '100,000, no cache',
    'Ratio',
  )

  const shops = [
    [small, 'on'],
    [large, 'on'],
    [small, 'off'],
    [large, 'off'],
  ]
  const servers = await Promise.all(shops.map(([seeded, CACHE]) => serve(seeded, { CACHE })))
  try {
    const work = await Promise.all(
      servers.map((server, index) => prepareWork(server, shops[index][0])),
    )
    // The shops with a cache are measured as they are once it has filled.
    await Promise.all(servers.slice(0, 2).map(searchEveryWord))
    for (const name of Object.keys(work[0])) {
      const [a, b, c, d] = Object.values(
        await measure(
          seconds,
          work.map((each) => each[name]),
        ),
      ).map(({ p95 }) => p95)
      printRow(
        name,
        round(a, 1),
        round(b, 1),
        judge(b / a, { atMost: 2 }),
        round(c, 1),
        round(d, 1),
        judge(d / c, {}),
      )
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
    await Promise.all([small.remove(), large.remove()])
  }
}

export async function compareInstances({ seconds }) {
  const seeded = await seedShop({ products: 1000, orders: 1000, postgres: true })
  const servers = await Promise.all([serve(seeded), serve(seeded)])
  printHead('Operations a second on PostgreSQL', 'Work', 'One instance', 'Two instances', 'Ratio')
  try {
    const work = await Promise.all(servers.map((server) => prepareWork(server, seeded)))
    for (const name of ['Product page', 'Search', 'Checkout']) {
      const { one, two } = await measure(seconds, {
        one: work[0][name],
        two: (connection) => work[connection % 2][name](),
      })
      printRow(name, round(one.rate), round(two.rate), judge(two.rate / one.rate, {}))
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
    await seeded.remove()
  }
}
