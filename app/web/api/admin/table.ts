// The admin API: the functions behind the admin's forms, at other addresses.
import * as records from '~/business/admin/api'
import { categoryPrefill } from '~/business/admin/api/categories'
import { couponPrefill } from '~/business/admin/api/coupons'
import { orderPrefill } from '~/business/admin/api/orders'
import { startWith } from '~/business/admin/api/prefill'
import {
  imagesPrefill,
  newProductPrefill,
  productPrefill,
  variantsPrefill,
} from '~/business/admin/api/product-prefill'
import { variantPrefill } from '~/business/admin/api/variant-prefill'
import { addCategory, changeCategory } from '~/business/admin/categories'
import { addCoupon, changeCoupon } from '~/business/admin/coupons'
import { changeCustomer, exportCustomer } from '~/business/admin/customers'
import { enterOrder } from '~/business/admin/order-entry'
import { changeOrder } from '~/business/admin/orders'
import {
  addProduct,
  changeImageLinks,
  changeProduct,
  changeVariant,
  changeVariants,
} from '~/business/admin/products'
import { MAX_PRODUCT_FORM_BYTES } from '~/business/admin/products/product-fields'
import { cartIntents } from '~/business/cart/change-cart'
import { checkoutIntents } from '~/business/checkout/check-out'
import { omit } from '~/business/core/omit'
import { match } from '~/compose'
import { route, type Fields, type Run } from '../route'
import * as replies from './replies'
import { submit } from './submit'
import { webhookRoutes } from './webhook-routes'

export const adminRoutes = {
  listOrderRecords: route({
    method: 'GET',
    path: '/api/admin/orders',
    summary: 'List the orders, newest first',
    run: records.listOrderRecords,
    reply: replies.OrderList,
  }),
  enterOrder: route({
    method: 'POST',
    path: '/api/admin/orders',
    summary: 'Enter an order for a customer: fill a cart, and place it',
    run: enterOrder,
    // It hands its input on to the shopper's functions, so theirs are its fields.
    form: match('intent', { ...omit(cartIntents, ['clear']), ...checkoutIntents }),
    prefill: {
      place: {
        optional: ['paymentMethod'],
        alsoTakes: { paid: 'Needed: whether the customer has paid' },
      },
    },
    reply: replies.EnteredCartOrOrder,
  }),
  getOrderRecord: route({
    method: 'GET',
    path: '/api/admin/orders/{number}',
    summary: 'Get an order, with its payments and its timeline',
    run: records.getOrderRecord,
    reply: replies.OrderRecord,
  }),
  changeOrder: route({
    path: '/api/admin/orders/{number}',
    summary: 'Mark an order paid, ship, correct, cancel or refund it',
    ...submit({ prefill: orderPrefill, form: changeOrder, show: records.getOrderRecord }),
    reply: replies.OrderRecord,
  }),

  listProductRecords: route({
    method: 'GET',
    path: '/api/admin/products',
    summary: 'List the products with their variants, drafts too',
    run: records.listProductRecords,
    reply: replies.ProductList,
  }),
  addProduct: route({
    path: '/api/admin/products',
    summary: 'Create a product with its first variant',
    ...submit({ prefill: newProductPrefill, form: addProduct, show: records.getProductRecord }),
    reply: replies.ProductRecord,
    maxBytes: MAX_PRODUCT_FORM_BYTES,
  }),
  getProductRecord: route({
    method: 'GET',
    path: '/api/admin/products/{id}',
    summary: 'Get a product with its variants',
    run: records.getProductRecord,
    reply: replies.ProductRecord,
  }),
  changeProduct: route({
    path: '/api/admin/products/{id}',
    summary: 'Change or delete a product',
    ...submit({ prefill: productPrefill, form: changeProduct, show: records.getProductRecord }),
    reply: replies.ProductRecord,
    maxBytes: MAX_PRODUCT_FORM_BYTES,
  }),
  changeVariants: route({
    path: '/api/admin/products/{id}/variants',
    summary: 'Add a variant or an option, or change many variants at once',
    ...submit({ prefill: variantsPrefill, form: changeVariants, show: records.getProductRecord }),
    reply: replies.ProductRecord,
  }),
  changeImages: route({
    path: '/api/admin/products/{id}/images',
    summary: 'Link, describe, reorder or remove a product’s images',
    ...submit({ prefill: imagesPrefill, form: changeImageLinks, show: records.getProductRecord }),
    reply: replies.ProductRecord,
  }),

  listVariantRecords: route({
    method: 'GET',
    path: '/api/admin/variants',
    summary: 'List the variants, or find them by SKU',
    run: records.listVariantRecords,
    reply: replies.VariantList,
  }),
  getVariantRecord: route({
    method: 'GET',
    path: '/api/admin/variants/{id}',
    summary: 'Get a variant with its stock',
    run: records.getVariantRecord,
    reply: replies.VariantRecord,
  }),
  changeVariant: route({
    path: '/api/admin/variants/{id}',
    summary: 'Adjust or set a variant’s stock, or change or delete it',
    ...submit({ prefill: variantPrefill, form: changeVariant, show: records.getVariantRecord }),
    reply: replies.VariantRecord,
  }),
  listStockChanges: route({
    method: 'GET',
    path: '/api/admin/variants/{id}/stock-changes',
    summary: 'List what changed a variant’s stock',
    run: records.listStockChanges,
    reply: replies.StockChangeList,
  }),

  listCategoryRecords: route({
    method: 'GET',
    path: '/api/admin/categories',
    summary: 'List the categories',
    run: records.listCategoryRecords,
    reply: replies.CategoryList,
  }),
  addCategory: route({
    path: '/api/admin/categories',
    summary: 'Create a category',
    ...submit({ form: addCategory, show: records.getCategoryRecord }),
    reply: replies.CategoryRecord,
  }),
  getCategoryRecord: route({
    method: 'GET',
    path: '/api/admin/categories/{id}',
    summary: 'Get a category',
    run: records.getCategoryRecord,
    reply: replies.CategoryRecord,
  }),
  changeCategory: route({
    path: '/api/admin/categories/{id}',
    summary: 'Change, move or delete a category',
    ...submit({ prefill: categoryPrefill, form: changeCategory, show: records.getCategoryRecord }),
    reply: replies.CategoryRecord,
  }),

  listCouponRecords: route({
    method: 'GET',
    path: '/api/admin/coupons',
    summary: 'List the coupons, or find one by its code',
    run: records.listCouponRecords,
    reply: replies.CouponList,
  }),
  addCoupon: route({
    path: '/api/admin/coupons',
    summary: 'Create a coupon',
    ...submit({
      prefill: { create: startWith({ active: true }) },
      form: addCoupon,
      show: records.getCouponRecord,
    }),
    reply: replies.CouponRecord,
  }),
  getCouponRecord: route({
    method: 'GET',
    path: '/api/admin/coupons/{id}',
    summary: 'Get a coupon',
    run: records.getCouponRecord,
    reply: replies.CouponRecord,
  }),
  changeCoupon: route({
    path: '/api/admin/coupons/{id}',
    summary: 'Change or delete a coupon',
    ...submit({ prefill: couponPrefill, form: changeCoupon, show: records.getCouponRecord }),
    reply: replies.CouponRecord,
  }),

  listCustomerRecords: route({
    method: 'GET',
    path: '/api/admin/customers',
    summary: 'List the customers, guests too, or find one by email',
    run: records.listCustomerRecords,
    reply: replies.CustomerList,
  }),
  getCustomerRecord: route({
    method: 'GET',
    path: '/api/admin/customers/{id}',
    summary: 'Get a customer, with what they have spent',
    run: records.getCustomerRecord,
    reply: replies.CustomerRecord,
  }),
  changeCustomer: route({
    path: '/api/admin/customers/{id}',
    summary: 'Erase a customer, keeping what invoices need',
    ...submit({ form: changeCustomer, show: records.getCustomerRecord }),
    reply: replies.CustomerRecord,
  }),
  exportCustomer: route({
    method: 'GET',
    path: '/api/admin/customers/{id}/export',
    summary: 'Get all that the shop holds on a customer',
    run: exportCustomer as Run<Fields>,
    reply: replies.CustomerExport,
  }),

  ...webhookRoutes,
}
