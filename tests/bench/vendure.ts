// What is asked of Vendure 3, by default of the sample data of @vendure/create. Every reply is checked.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { postJson } from './load'

const PRODUCT_FIELDS =
  'id name slug description variants { id name sku price priceWithTax currencyCode stockLevel }'
const RESULT_FIELDS =
  'totalItems items { productId productName slug currencyCode priceWithTax { ... on PriceRange { min max } } }'
const ORDER_FIELDS =
  '... on Order { code state totalWithTax couponCodes } ... on ErrorResult { errorCode }'

/** One visitor, who keeps the session that Vendure hands out. */
function openSession(endpoint) {
  const headers = {}
  return async (query) => {
    const reply = await postJson(endpoint, { query }, headers)
    if (reply.headers['vendure-auth-token'])
      headers.authorization = `Bearer ${reply.headers['vendure-auth-token']}`
    const { data, errors } = JSON.parse(reply.text)
    const [answer] = Object.values(data ?? {})
    assert.ok(!errors && answer && !answer.errorCode, reply.text)
    return answer
  }
}

export function connectToVendure(url) {
  const visit = () => openSession(`${url}/shop-api`)
  let shoppers = 0

  async function signIn(login) {
    const [username, password] = login.split(':')
    const ask = openSession(`${url}/admin-api`)
    await ask(
      `mutation { login(username: "${username}", password: "${password}") { ... on ErrorResult { errorCode } } }`,
    )
    return ask
  }

  return {
    async getProduct(slug = 'laptop') {
      const { variants } = await visit()(`{ product(slug: "${slug}") { ${PRODUCT_FIELDS} } }`)
      assert.ok(variants[0].price > 0)
      return variants
    },

    async listProducts(count) {
      const products = []
      for (let skip = 0; skip < count; skip += 100) {
        const input = `{ groupByProduct: true, skip: ${skip}, take: 100 }`
        const { items } = await visit()(
          `{ search(input: ${input}) { items { slug productName } } }`,
        )
        products.push(...items)
      }
      return products
    },

    async prepareToAddProducts(login) {
      const ask = await signIn(login)
      return (name) =>
        ask(
          `mutation { createProduct(input: { translations: [{ languageCode: en, name: "${name}", slug: "${name}", description: "" }] }) { id } }`,
        )
    },

    async search(term) {
      const { items } = await visit()(
        `{ search(input: { term: "${term}", groupByProduct: true, take: 24 }) { ${RESULT_FIELDS} } }`,
      )
      assert.ok(term ? items.length > 0 : items.length === 24)
    },

    async stockUp(login) {
      const ask = await signIn(login)
      await ask(
        'mutation { updateProductVariants(input: [{ id: 1, trackInventory: TRUE, stockOnHand: 1000000 }]) { id } }',
      )
    },

    async checkOut(variantId = 1) {
      const ask = visit()
      let order
      for (const step of [
        `addItemToOrder(productVariantId: ${variantId}, quantity: 1)`,
        `setCustomerForOrder(input: { emailAddress: "shopper${++shoppers}@example.com", firstName: "A", lastName: "B" })`,
        'setOrderShippingAddress(input: { fullName: "A B", streetLine1: "1 High St", city: "London", postalCode: "N1 1AA", countryCode: "GB" })',
        'setOrderShippingMethod(shippingMethodId: [1])',
        'transitionOrderToState(state: "ArrangingPayment")',
        'addPaymentToOrder(input: { method: "standard-payment", metadata: {} })',
      ]) {
        order = await ask(`mutation { ${step} { ${ORDER_FIELDS} } }`)
      }
      assert.equal(order.state, 'PaymentAuthorized')
    },
  }
}

/** Runs the script that serves Vendure, and returns once it has answered a product query. */
export async function startVendure(script, url) {
  const child = spawn(process.execPath, [script], {
    stdio: 'ignore',
    env: { PATH: process.env.PATH },
  })
  const exited = once(child, 'exit')
  const stop = () => (child.kill(), exited)
  const askForProduct = () =>
    openSession(`${url}/shop-api`)(`{ product(id: 1) { ${PRODUCT_FIELDS} } }`)
  for (let attempt = 0; attempt < 3000 && child.exitCode === null; attempt++) {
    if (
      await askForProduct().then(
        () => true,
        () => false,
      )
    )
      return { child, stop }
    await sleep(20)
  }
  await stop()
  throw new Error(`${script} did not answer at ${url}`)
}
