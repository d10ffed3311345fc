// Who may use each admin and account route, and what it can be asked to do.
// tests/integration/access.test.ts fails until a new route or intent has its place here.

export const ANYONE = ['guest', 'customer', 'staff', 'owner']
const MEMBERS = ['customer', 'staff', 'owner']
const STAFF = ['staff', 'owner']
const OWNER = ['owner']
/** No role opens it: only its link does. */
export const BY_LINK = []

/** Stands for the intent of an action that has only one thing to do. */
export const ONE_FORM = '(one form)'

const SETTINGS = ['saveDetails', 'saveCurrency', 'savePayment', 'checkConnection']
const CHANGES = ['create', 'update', 'delete']
const TAX = [...CHANGES, 'deleteCountry', 'chargeNoTax']
const ORDER = [
  'markPaid',
  'ship',
  'correctShipment',
  'cancel',
  'refund',
  'dismissAlert',
  'correctAddress',
  'correctEmail',
  'addNote',
  'deleteNote',
  'resendMail',
]
const SHIPPING = [
  'createZone',
  'updateZone',
  'deleteZone',
  'addMethod',
  'updateMethod',
  'deleteMethod',
]

/** The route's file: [who, its intents, the kind of record that it works on]. */
// prettier-ignore
export const ACCESS = {
  'setup':                         [BY_LINK, [ONE_FORM]],
  'account.join':                  [BY_LINK, [ONE_FORM]],
  'account.reset-password':        [BY_LINK, [ONE_FORM]],
  'account.confirm-email':         [BY_LINK, [ONE_FORM]],
  'account.verify':                [BY_LINK, ['confirm', 'confirmWithPassword', 'claim']],

  'account.sign-up':               [ANYONE,  [ONE_FORM]],
  'account.sign-in':               [ANYONE,  [ONE_FORM]],
  'account.sign-out':              [ANYONE,  [ONE_FORM]],
  'account.forgot-password':       [ANYONE,  [ONE_FORM]],

  'account._index':                [MEMBERS, ['resendVerification']],
  'account.addresses':             [MEMBERS, ['add', 'update', 'remove'], 'address'],
  'account.settings':              [MEMBERS, ['saveProfile', 'changePassword', 'changeEmail', 'cancelEmailChange', 'signOutOthers', 'deleteAccount']],

  'admin':                         [STAFF,   []],
  'admin_.second-factor':          [STAFF,   ['start', 'confirm', 'cancel', 'renewCodes', 'turnOff']],
  'admin._index':                  [STAFF,   ['dismissAlert', 'checkConnections']],
  'admin.appearance':              [STAFF,   [ONE_FORM]],
  'admin.categories._index':       [STAFF,   ['create']],
  'admin.categories.$id':          [STAFF,   ['update', 'delete'], 'category'],
  'admin.coupons._index':          [STAFF,   []],
  'admin.coupons.new':             [STAFF,   ['create']],
  'admin.coupons.$id':             [STAFF,   ['update', 'delete'], 'coupon'],
  'admin.customers._index':        [STAFF,   []],
  'admin.customers.$id':           [STAFF,   ['erase'], 'customer'],
  'admin.customers.$id_.export':   [STAFF,   [], 'customer'],
  'admin.export':                  [STAFF,   []],
  'admin.gift':                    [STAFF,   ['update']],
  'admin.import._index':           [STAFF,   ['upload']],
  'admin.import.pictures':         [STAFF,   ['start', 'stop']],
  'admin.import.$id':              [STAFF,   ['configure', 'start', 'retry', 'discard'], 'import'],
  'admin.invoices._index':         [STAFF,   []],
  'admin.invoices.settings':       [STAFF,   ['renumber', 'saveNote']],
  'admin.mail._index':             [STAFF,   ['sendTestMail', 'retryAllMail']],
  'admin.mail.$id':                [STAFF,   [ONE_FORM], 'mail'],
  'admin.orders._index':           [STAFF,   ['markPaid', 'ship', 'previewCancel', 'cancel', 'printSlips'], 'orders'],
  'admin.orders.slips':            [STAFF,   [], 'orders'],
  'admin.orders.new':              [STAFF,   ['add', 'setQuantity', 'remove', 'applyCoupon', 'removeCoupon', 'setAddress', 'setShipping', 'place']],
  'admin.orders.export':           [STAFF,   []],
  'admin.orders.$number':          [STAFF,   ORDER, 'order'],
  'admin.orders.$number_.correct': [STAFF,   ORDER, 'order'],
  'admin.orders.$number_.invoice': [STAFF,   [], 'order'],
  'admin.pages._index':            [STAFF,   []],
  'admin.pages.new':               [STAFF,   CHANGES, 'page'],
  'admin.pages.$id':               [STAFF,   CHANGES, 'page'],
  'admin.products._index':         [STAFF,   ['publish', 'unpublish', 'categorise', 'reprice', 'delete']],
  'admin.products.variants.$id._index': [STAFF, ['update', 'adjustStock', 'setStock', 'delete'], 'variant'],
  'admin.products.variants.$id.stock':  [STAFF, ['update', 'adjustStock', 'setStock', 'delete'], 'variant'],
  'admin.products.bulk.$id':       [STAFF,   ['apply'], 'bulkEdit'],
  'admin.products.new':            [STAFF,   ['create']],
  'admin.products.$id._index':     [STAFF,   ['update', 'delete'], 'product'],
  'admin.products.$id.images':     [STAFF,   ['uploadImages', 'linkImage', 'updateImages'], 'product'],
  'admin.products.$id.variants':   [STAFF,   ['updateVariants', 'addVariant', 'updateOptions', 'scheduleSale', 'removeSale', 'assignImage'], 'product'],
  'admin.withdrawals._index':      [STAFF,   []],
  'admin.withdrawals.$id':         [STAFF,   ['attach', 'refund', 'close', 'reopen', 'delete'], 'withdrawal'],
  'admin.settings.europe':         [STAFF,   [ONE_FORM]],
  'admin.settings._index':         [STAFF,   SETTINGS],
  'admin.settings.currency':       [STAFF,   SETTINGS],
  'admin.settings.payment':        [STAFF,   SETTINGS],
  'admin.shipping._index':         [STAFF,   []],
  'admin.shipping.new':            [STAFF,   SHIPPING, 'zone'],
  'admin.shipping.$id':            [STAFF,   SHIPPING, 'zone'],
  'admin.reports._index':          [STAFF,   []],
  'admin.reports.products':        [STAFF,   []],
  'admin.reports.tax':             [STAFF,   []],
  'admin.reports.export':          [STAFF,   []],
  'admin.redirects':               [STAFF,   ['create', 'delete'], 'redirect'],
  'admin.search':                  [STAFF,   [...CHANGES, 'dismissMiss', 'clearMisses'], 'synonyms'],
  'admin.tax._index':              [STAFF,   TAX, 'taxRate'],
  'admin.tax.abroad':              [STAFF,   [ONE_FORM]],
  'admin.tax.export':              [STAFF,   []],
  'admin.tax.import':              [STAFF,   [ONE_FORM]],
  'admin.tax.presets':             [STAFF,   [ONE_FORM]],
  'admin.tax.$id':                 [STAFF,   TAX, 'taxRate'],

  'admin.webhooks._index':         [OWNER,   ['create']],
  'admin.webhooks.$id._index':     [OWNER,   ['update', 'pause', 'resume', 'delete', 'sendTest', 'resend', 'retryAll'], 'webhook'],
  'admin.webhooks.$id.$deliveryId': [OWNER,  [], 'webhook'],
  'admin.keys':                    [OWNER,   ['create', 'revoke'], 'apiKey'],
  'admin.staff':                   [OWNER,   ['invite', 'withdraw', 'remove', 'clearSecondFactor', 'requireSecondFactor', 'waiveSecondFactor'], 'colleague'],
}

const READERS = ['read', 'write']
const WRITERS = ['write']

/** Under /api/admin, which no cookie opens: [the keys that may, its intents, the kind of record]. */
// prettier-ignore
export const API_ACCESS = {
  'GET /orders':                      [READERS],
  'POST /orders':                     [WRITERS, ACCESS['admin.orders.new'][1]],
  'GET /orders/{number}':             [READERS, undefined, 'order'],
  'POST /orders/{number}':            [WRITERS, ACCESS['admin.orders.$number'][1], 'order'],
  'GET /products':                    [READERS],
  'POST /products':                   [WRITERS, ['create']],
  'GET /products/{id}':               [READERS, undefined, 'product'],
  'POST /products/{id}':              [WRITERS, ['update', 'delete'], 'product'],
  'POST /products/{id}/variants':     [WRITERS, ACCESS['admin.products.$id.variants'][1], 'product'],
  'POST /products/{id}/images':       [WRITERS, ['linkImage', 'updateImages'], 'product'],
  'GET /variants':                    [READERS],
  'GET /variants/{id}':               [READERS, undefined, 'variant'],
  'POST /variants/{id}':              [WRITERS, ['update', 'delete', 'adjustStock', 'setStock'], 'variant'],
  'GET /variants/{id}/stock-changes': [READERS, undefined, 'variant'],
  'GET /categories':                  [READERS],
  'POST /categories':                 [WRITERS, ['create']],
  'GET /categories/{id}':             [READERS, undefined, 'category'],
  'POST /categories/{id}':            [WRITERS, ['update', 'delete'], 'category'],
  'GET /coupons':                     [READERS],
  'POST /coupons':                    [WRITERS, ['create']],
  'GET /coupons/{id}':                [READERS, undefined, 'coupon'],
  'POST /coupons/{id}':               [WRITERS, ['update', 'delete'], 'coupon'],
  'GET /customers':                   [READERS],
  'GET /customers/{id}':              [READERS, undefined, 'customer'],
  'POST /customers/{id}':             [WRITERS, ['erase'], 'customer'],
  'GET /customers/{id}/export':       [READERS, undefined, 'customer'],
  'GET /webhooks':                    [WRITERS],
  'POST /webhooks':                   [WRITERS, ['create']],
  'GET /webhooks/{id}':               [WRITERS, undefined, 'webhook'],
  'POST /webhooks/{id}':              [WRITERS, ['update', 'pause', 'resume', 'delete', 'sendTest', 'resend', 'retryAll'], 'webhook'],
}
