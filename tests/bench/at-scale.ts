import { measure, readPeakMemory } from './load'
import { judge, printHead, printRow, round } from './report'
import { pickFilters, pickSearch } from './search-at-scale'
import { pick, pickBelow, seedShop, STAFF, toZipCode, WORDS } from './seed'
import { checkOut, getData, getPage, postForm, serve } from './shopper'

const SMALL = { products: 1000, orders: 1000, categories: 30, taxRates: 400 }
const LARGE = { products: 100_000, orders: 100_000, categories: 3000, taxRates: 40_000 }

const SORTS = ['featured', 'newest', 'price-asc', 'price-desc', 'name']
const CUSTOMER_SORTS = ['newest', 'lastOrder', 'spent', 'orders', 'name']

async function prepareWork({ url }, { products, orders, taxRates, variantIds, categories }) {
  // Answered once the search index is built.
  await getData(`${url}/api/products?q=sticker`)
  const staff = await postForm(`${url}/account/sign-in`, { intent: 'signIn', ...STAFF })
  const pickListing = () =>
    `${pick([`page=${1 + pickBelow(5)}`, `category=${pick(categories)}`])}&sort=${pick(SORTS)}`
  const pickOrders = () => pick(['', 'status=paid', 'status=shipped', `q=${pick(WORDS)}`])
  // Every seeded order has a buyer of its own, and every buyer's email has `example` in it.
  const pickCustomers = () =>
    `sort=${pick(CUSTOMER_SORTS)}&q=${pick(['', '', 'example', pick(WORDS)])}`
  return {
    'Product page': () =>
      getPage(`${url}/products/item-${pickBelow(products)}`, 'name="variantId"'),
    'Listing page': () => getPage(`${url}/products?${pickListing()}`, '/products/item-'),
    Search: () => getPage(`${url}/products?${pickSearch()}`, 'role="status"'),
    'Filtered page': () => getPage(`${url}/products?${pickFilters(categories)}`, 'role="status"'),
    'All categories': () => getPage(`${url}/categories`, 'category=shelf-0'),
    'Admin orders': () => getPage(`${url}/admin/orders?${pickOrders()}`, 'Orders', staff),
    'Admin customers': () => getPage(`${url}/admin/customers?${pickCustomers()}`, 'Sort by', staff),
    'One customer': () =>
      getPage(`${url}/admin/customers/${1 + pickBelow(orders)}`, 'Their orders', staff),
    'Admin tax rates': () => getPage(`${url}/admin/tax`, 'United States', staff),
    Checkout: () =>
      checkOut(url, pick(variantIds), 'manual', { postalCode: toZipCode(pickBelow(taxRates)) }),
  }
}

export async function compareSizes({ seconds }, postgres) {
  const shops = [await seedShop({ ...SMALL, postgres }), await seedShop({ ...LARGE, postgres })]
  const title = `p95 in ms on ${postgres ? 'PostgreSQL' : 'SQLite'}`
  printHead(title, 'Work', 'Small shop', 'A hundred times that', 'Ratio')

  const servers = await Promise.all(shops.map((seeded) => serve(seeded)))
  try {
    const [small, large] = await Promise.all(
      servers.map((server, index) => prepareWork(server, shops[index])),
    )
    for (const name of Object.keys(small)) {
      const { a, b } = await measure(seconds, { a: small[name], b: large[name] })
      printRow(name, round(a.p95), round(b.p95), judge(b.p95 / a.p95, { atMost: 2 }))
    }
    printRow(
      'Peak memory, MiB',
      ...servers.map(({ child }) => round(readPeakMemory(child.pid))),
      '',
    )
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
    await Promise.all(shops.map((seeded) => seeded.remove()))
  }
}

export async function compareInstances({ seconds }) {
  const seeded = await seedShop({ ...SMALL, postgres: true })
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
