// A guest who shops through the JSON API of a running server.
export const EMAIL = 'wilhelmina.q@example.com'
export const ADDRESS = {
  name: 'Wilhelmina Quartz',
  line1: '742 Feldspar Lane',
  city: 'Springfield',
  region: 'IL',
  postalCode: '62701-4455',
  country: 'US',
}

/** A GET, or with `fields` a POST. Gives the envelope, with the reply's status and headers. */
export async function callApi({ url }, path, fields = undefined) {
  const init = fields && { method: 'POST', body: JSON.stringify(fields) }
  const response = await fetch(`${url}/api/${path}`, init)
  return { status: response.status, headers: response.headers, ...(await response.json()) }
}

async function getData(server, path, fields = undefined) {
  const { status, data, errors } = await callApi(server, path, fields)
  if (status !== 200) throw new Error(`${path} gave ${status}: ${JSON.stringify(errors)}`)
  return data
}

export const findVariants = async (server, slug) =>
  (await getData(server, `products/${slug}`)).variants

/** A cart that is ready to place. `lines` is a list of [variant, quantity]. */
export async function fillCart(server, lines, { code = '', email = EMAIL } = {}) {
  const path = `carts/${(await getData(server, 'carts', {})).token}`
  for (const [variant, quantity] of lines)
    await getData(server, path, { intent: 'add', variantId: variant.id, quantity })
  if (code) await getData(server, path, { intent: 'applyCoupon', code })
  return getData(server, path, { intent: 'setAddress', email, address: ADDRESS })
}

export async function fillStickerCart(server, options = {}) {
  const [sticker] = await findVariants(server, 'atom-sticker')
  return fillCart(server, [[sticker, 2]], options)
}

export const toOrderForm = (cart, paymentMethod = 'test') => ({
  intent: 'place',
  paymentMethod,
  expectedTotal: cart.totals.total,
})

export const place = (server, cart, paymentMethod = 'test') =>
  callApi(server, `carts/${cart.token}`, toOrderForm(cart, paymentMethod))

/** Sends a page's form as a browser without JavaScript would, and gives the cookies that come back. */
export async function postForm({ url }, path, fields, cookie = '') {
  const response = await fetch(url + path, {
    method: 'POST',
    body: new URLSearchParams(fields),
    headers: { cookie },
    redirect: 'manual',
  })
  const cookies = response.headers.getSetCookie().map((line) => line.split(';')[0])
  const { status, headers } = response
  return { status, headers, text: await response.text(), cookie: cookies.join('; ') }
}
