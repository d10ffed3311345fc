// What the admin API answers, as in ../replies.ts.
import * as z from 'zod'
import { amount, flag, integer, text, time } from '../reply-fields'
import { Cart, CartOrOrder, Image, Order, OrderLine } from '../replies'

const page = z.object({
  next: text.nullable().describe('The `cursor` of the next page. Null on the last'),
  nextUpdatedSince: time.describe('The `updatedSince` that finds whatever this walk has not seen'),
})

const version = integer.describe('Send it back to have an edit refused if another came between')
const day = text.nullable()

export const OrderRecord = Order.extend({
  lines: z.array(
    OrderLine.extend({ id: integer, leftToShip: integer.describe('Neither shipped nor refunded') }),
  ),
  updatedAt: time,
  paidAt: time.nullable(),
  testMode: flag.describe('No money moves'),
  alert: text.nullable().describe('What about its money needs the merchant’s eye'),
  refundable: amount,
  payments: z.array(
    z.object({
      id: integer,
      method: Order.shape.paymentMethod,
      status: z.enum(['open', 'processing', 'succeeded', 'failed', 'expired']),
      amount,
      currency: text,
      stray: flag.describe(
        'It did not pay the order: it came too late, twice, or in the wrong amount',
      ),
      dispute: z.enum(['open', 'won', 'lost']).nullable(),
      reference: text.nullable().describe('The card provider’s id for it'),
      createdAt: time,
    }),
  ),
  refunds: z.array(
    z.object({
      id: integer,
      paymentId: integer.nullable(),
      status: z.enum(['pending', 'succeeded', 'failed']),
      amount,
      lines: z.array(z.object({ lineId: integer, quantity: integer, amount })),
      reason: text,
      createdAt: time,
    }),
  ),
  invoices: z.array(
    z.object({
      kind: z.enum(['invoice', 'credit_note', 'reversal']),
      number: text,
      issuedAt: time,
      total: integer.describe('In the currency’s minor unit. A credit note’s is negative'),
      path: text.describe('Of its PDF, which needs no key'),
    }),
  ),
  staffNotes: z.array(z.object({ id: integer, author: text, text, createdAt: time })),
  timeline: z.array(z.object({ actor: text, message: text, createdAt: time })),
})

export const EnteredCartOrOrder = z.discriminatedUnion('intent', [
  Cart.extend({ intent: CartOrOrder.options[0].shape.intent.exclude(['clear']) }),
  CartOrOrder.options[1],
])

export const VariantRecord = z.object({
  id: integer,
  productId: integer,
  name: text.describe('Its option values, joined'),
  optionValues: z.array(text),
  sku: text.nullable(),
  barcode: text.nullable(),
  price: amount,
  compareAtPrice: amount.nullable(),
  salePrice: amount.nullable().describe('Replaces `price` between the start and the end'),
  saleStartsAt: time.nullable(),
  saleEndsAt: time.nullable(),
  cost: amount.nullable(),
  stock: integer
    .nullable()
    .describe('Null where it is not tracked. Back orders take it below zero'),
  available: integer.nullable().describe('`stock`, but never below zero'),
  backorder: flag,
  imageSrc: text.nullable(),
  weight: integer.nullable().describe('In grams'),
  netQuantity: text.describe('How much it holds, such as `750 ml`'),
  baseQuantity: text.describe('What its price by measure is for, such as `100 ml`'),
  taxClass: text,
  taxable: flag,
  requiresShipping: flag,
  updatedAt: time,
})

export const DeletedProduct = z.object({ id: integer, slug: text })

export const StockChange = z.object({
  id: integer,
  variantId: integer,
  cause: z.enum(['creation', 'order', 'cancellation', 'refund', 'edit', 'adjustment', 'import']),
  before: integer.nullable(),
  after: integer.nullable(),
  orderNumber: integer.nullable(),
  reason: text,
  actor: text,
  createdAt: time,
})

export const ProductRecord = z.object({
  id: integer,
  version,
  slug: text,
  name: text,
  description: text.describe('Sanitised HTML'),
  status: z.enum(['active', 'draft']),
  featured: flag,
  vendor: text,
  tags: text.describe('Comma-separated'),
  categoryId: integer.nullable().describe('The main category'),
  otherCategoryIds: z.array(integer),
  attributes: z.array(z.object({ name: text, values: z.array(text), hidden: flag.optional() })),
  seoTitle: text,
  seoDescription: text,
  manufacturer: text,
  responsiblePerson: text,
  safetyInformation: text,
  optionNames: z.array(text),
  images: z.array(Image),
  variants: z.array(VariantRecord),
  updatedAt: time.describe('Its own last change, or that of one of its variants'),
})

export const CategoryRecord = z.object({
  id: integer,
  version,
  slug: text,
  name: text,
  description: text,
  parentId: integer.nullable(),
  position: integer.describe('Among its siblings, from 1'),
  updatedAt: time,
})

export const CouponRecord = z.object({
  id: integer,
  version,
  code: text,
  kind: z.enum(['percentage', 'fixed', 'freeShipping']),
  value: z.number().describe('Per cent, or an amount, or 0 for free shipping'),
  active: flag,
  state: z.enum(['active', 'off', 'scheduled', 'expired', 'usedUp']),
  minimumSpend: amount,
  startsAt: day.describe('Its first day, in the shop’s time zone'),
  endsAt: day.describe('Its last day'),
  maxUses: integer.nullable(),
  maxUsesPerCustomer: integer.nullable(),
  uses: integer,
  categoryId: integer.nullable(),
  productIds: z.array(integer),
  updatedAt: time,
})

export const CustomerRecord = z.object({
  id: integer,
  email: text.nullable().describe('Null once they are erased'),
  name: text,
  kind: z.enum(['guest', 'unconfirmed', 'account', 'staff']),
  orderCount: integer,
  spent: z
    .array(z.object({ amount, currency: text, currencyDigits: integer }))
    .describe('Paid and not refunded, in each currency'),
  lastOrderAt: time.nullable(),
  createdAt: time,
  updatedAt: time,
  removedAt: time.nullable(),
})

export const CustomerExport = z
  .record(text, z.unknown())
  .describe('For the person to read, so its fields may change')

export const OrderList = page.extend({ orders: z.array(OrderRecord) })
export const ProductList = page.extend({ products: z.array(ProductRecord) })
export const VariantList = page.extend({ variants: z.array(VariantRecord) })
export const StockChangeList = page.extend({ stockChanges: z.array(StockChange) })
export const CategoryList = page.extend({ categories: z.array(CategoryRecord) })
export const CustomerList = page.extend({ customers: z.array(CustomerRecord) })
export const CouponList = page.extend({ coupons: z.array(CouponRecord) })
