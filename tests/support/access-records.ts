// Real records for the routes of the access table to work on.
import { recountCustomers } from '~/business/admin/customers'
import { addUser } from './accounts'
import { ok, US } from './shop'

/** On the orders and mail made here, and so in no answer that an outsider may get. */
export const BUYER = 'private-buyer@example.com'

const createName = () => `n${crypto.randomUUID().slice(0, 8)}`

async function insert(shop, model, data) {
  const { id } = await shop.write((db) => db[model].create({ data }))
  return { id }
}

/** Each makes a new record, and gives the route parameters and form fields that name it. */
export const RECORDS = {
  category: (shop) => insert(shop, 'category', { slug: createName(), name: 'Category' }),
  coupon: (shop) => insert(shop, 'coupon', { code: createName(), kind: 'fixed', value: 100 }),
  page: (shop) => insert(shop, 'page', { slug: createName(), title: 'Page', body: 'Text' }),
  redirect: (shop) => insert(shop, 'redirect', { from: `/${createName()}`, to: '/' }),
  synonyms: (shop) => insert(shop, 'synonymGroup', { phrases: [createName(), createName()] }),
  taxRate: (shop) => insert(shop, 'taxRate', { country: 'FJ', region: createName(), rate: 100 }),
  product: async (shop) => ({ id: (await shop.addProduct(createName())).productId }),
  variant: async (shop) => ({ id: (await shop.addProduct(createName())).id }),
  colleague: async (shop) => ({ userId: (await addUser(shop, 'staff')).user.id }),

  apiKey: (shop) =>
    insert(shop, 'apiKey', {
      ...{ name: 'Key', tokenHash: createName(), ending: 'abcd' },
      ...{ canWrite: true, createdAt: new Date() },
    }),

  async customer(shop) {
    const { email } = (await addUser(shop, 'customer', { name: BUYER })).user
    while ((await ok(recountCustomers({}, await shop.asSystem()))).more);
    return { id: (await shop.db.customer.findUniqueOrThrow({ where: { email } })).id }
  },

  async zone(shop) {
    const { id } = await insert(shop, 'shippingZone', { name: 'Zone', countries: ['FJ'] })
    const method = await insert(shop, 'shippingMethod', { zoneId: id, name: 'Boat', price: 100 })
    return { id, methodId: method.id }
  },

  bulkEdit: (shop) =>
    insert(shop, 'bulkEdit', {
      id: createName(),
      action: { intent: 'publish' },
      listQuery: '',
      createdAt: new Date(),
    }),

  import: (shop) =>
    insert(shop, 'importJob', {
      ...{ id: createName(), fileName: 'products.csv', fileSize: 0, status: 'failed' },
      ...{ options: {}, outcome: {}, createdAt: new Date(), updatedAt: new Date() },
    }),

  withdrawal: (shop) =>
    insert(shop, 'withdrawal', {
      name: 'Buyer',
      email: BUYER,
      contract: '1',
      receivedAt: new Date(),
    }),

  mail: (shop) =>
    insert(shop, 'mail', {
      ...{ kind: 'test', to: BUYER, subject: 'Mail', body: [{ text: 'Text' }] },
      ...{ status: 'failed', lastError: 'Down', nextAttemptAt: new Date(), createdAt: new Date() },
    }),

  /** The guard on private addresses keeps anything from being sent to it. */
  async webhook(shop) {
    const { id } = await insert(shop, 'webhook', {
      ...{ url: 'http://127.0.0.1/hooks', secret: 'whsec_', events: ['product.deleted'] },
      ...{ paused: true, createdBy: 'Test', createdAt: new Date() },
    })
    const delivery = await insert(shop, 'webhookDelivery', {
      ...{ webhookId: id, eventId: createName(), type: 'order.paid', topic: 'order' },
      ...{ body: JSON.stringify({ data: { number: 1001, email: BUYER } }), status: 'delivered' },
      ...{ nextAttemptAt: new Date(), createdAt: new Date() },
    })
    return { id, deliveryId: delivery.id }
  },

  async order(shop, { visitor = {} } = {}) {
    const lines = [[await shop.addProduct(createName()), 1]]
    const cart = await shop.fillCart(lines, { email: BUYER, visitor })
    const { number, token } = await ok(shop.place(cart, { paymentMethod: 'manual', visitor }))
    return { number, orderToken: token }
  },

  orders: async (shop, who) => ({ 'numbers[]': (await RECORDS.order(shop, who)).number }),

  /** A guest has no address book, and is pointed at someone else's. */
  async address(shop, { user }) {
    const userId = (user ?? (await addUser(shop)).user).id
    return { addressId: (await insert(shop, 'savedAddress', { userId, address: US })).id }
  },
}
