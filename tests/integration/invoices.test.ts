import { expect, test, vi } from 'vitest'
import { changeInvoiceSettings, getInvoiceSettings, listInvoices } from '~/business/admin/invoices'
import { getMail } from '~/business/admin/mail'
import { changeOrder, getInvoice, getOrderDetails } from '~/business/admin/orders'
import { getTaxReport } from '~/business/admin/reports'
import { downloadInvoice, getOrderPage, issueOldInvoices } from '~/business/orders'
import { interceptSteps } from '~/compose'
import { upgradeData } from '~/server/upgrade-data'
import { onPostgres } from '../support/database'
import { expectAgreement } from '../support/invariants'
import { readPdf, shredInvoices } from '../support/invoices'
import { createMailShop } from '../support/mail-shop'
import { unpackDatabase } from '../support/releases'
import { crashed, createShop, DE, ok, refused } from '../support/shop'
import { runSql } from '../support/sql'
import { createCardShop } from '../support/stripe-shop'

const listDocuments = (shop, { number } = { number: undefined }) =>
  shop.db.invoice.findMany({
    where: { orderId: number && number - 1000 },
    orderBy: { id: 'asc' },
    include: { taxes: { orderBy: { rate: 'desc' } } },
  })
const listTotals = async (shop, order) =>
  (await listDocuments(shop, order)).map(({ number, kind, total }) => [number, kind, total])

async function download(shop, { token }, position = 1) {
  const file = await ok(downloadInvoice({ token, position }, await shop.asVisitor()))
  const pages = await readPdf(file.data)
  return { ...file, pages, text: pages.join(' ') }
}

test('numbers have no gap when two instances pay at once and some payments roll back', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const orders = []
  for (const variant of [shop.lamp, shop.mug])
    for (let count = 0; count < 8; count++)
      orders.push(
        await shop.placeOrder('manual', await shop.makeCart([[variant, 1]], { code: null })),
      )

  const payAndCrash = (order, on) =>
    interceptSteps(
      ({ name }, proceed) =>
        name === 'announcePayment' ? Promise.reject(new Error('Stopped')) : proceed(),
      () => shop.change(order, 'markPaid', {}, on),
    )
  await crashed(payAndCrash(orders[0], shop))
  expect(await shop.db.invoice.count()).toBe(0)
  const onBoth = (act) =>
    Promise.all(orders.flatMap((order) => [shop, shop.other].map((on) => act(order, on))))
  await onBoth((order, on) => shop.change(order, 'markPaid', {}, on))
  await onBoth((order, on) => shop.refund(order, { by: 'amount', amount: '6' }, on))

  await expectAgreement(shop)
  const numbers = (await listDocuments(shop)).map(({ number }) => number)
  expect(numbers).toHaveLength(16 + 24)
  expect([numbers[0], numbers[15], numbers[16], numbers[39]]).toEqual([
    ...['INV-0001', 'INV-0016', 'CN-0001', 'CN-0024'],
  ])
})

test('an issued invoice stays as it is, and a credit note gives back tax by rate', async () => {
  const shop = await createCardShop({ mode: 'live' })
  await shop.configure({ name: 'Lampen', businessDetails: 'Hof 2, Köln\nVAT DE123456789' })
  const address = { ...DE, name: 'Zoë Ελένη Жукова', vatNumber: 'DE136695976' }
  const order = await shop.buy(
    'stripe',
    await shop.makeCart([[shop.mug, 2]], { code: null, address }),
  )
  const first = await download(shop, order)
  for (const part of [
    ...['Invoice INV-0001', 'Lampen Hof 2, Köln VAT DE123456789', 'Order: 1001'],
    'Zoë Ελένη Жукова Beispielweg 1 10115 Berlin Germany VAT number DE136695976',
    ...['mug 2 $10.00 19% $20.00', '19% $20.00 $3.80', 'Total (USD) $23.80'],
  ])
    expect(first.text).toContain(part)
  expect(first.text).not.toContain('Unicode')

  await shop.configure({ name: 'Other', businessDetails: '', locale: 'en-GB', invoiceNote: 'Note' })
  await shop.write((db) =>
    db.order.updateMany({ data: { address: { ...DE, name: '', country: 'FR' } } }),
  )
  shop.passTime(5000)
  expect(Buffer.compare((await download(shop, order)).data, first.data)).toBe(0)
  expect((await ok(getInvoice(order, await shop.asSystem()))).invoice).toMatchObject({
    number: 'INV-0001',
    seller: { name: 'Lampen' },
    parties: [{ lines: expect.arrayContaining([address.name]) }],
  })
  for (const table of ['Invoice', 'InvoiceTax'])
    for (const sql of [`UPDATE "${table}" SET "tax" = 0`, `DELETE FROM "${table}"`])
      await expect(runSql(shop, sql)).rejects.toThrow('cannot be changed or deleted')
  await expect(shop.write((db) => db.order.deleteMany())).rejects.toThrow()

  const [{ id: lineId }] = (await shop.read(order)).lines
  await ok(shop.refund(order, { by: 'lines', lines: [{ lineId, quantity: 1 }] }))
  expect((await listDocuments(shop))[1]).toMatchObject({
    ...{ number: 'CN-0001', country: 'DE', total: -1190 },
    taxes: [{ rate: 190_000, net: -1000, tax: -190 }],
  })
  const { text } = await download(shop, order, 2)
  for (const part of ['Corrects invoice: INV-0001', address.name, '19% -US$10.00 -US$1.90', 'Note'])
    expect(text).toContain(part)

  const mailed = (await shop.listMail()).length
  await ok(shop.change(order, 'resendMail', { mail: 'invoice' }))
  expect((await shop.listMail()).slice(mailed)).toEqual(['orderPaid'])

  const { documents } = await ok(getOrderPage(order, await shop.asVisitor()))
  expect(documents.map(({ title }) => title)).toEqual(['Invoice INV-0001', 'Credit note CN-0001'])
  for (const link of [{ position: 3 }, { position: 'x' }, { position: 1, token: 'other' }])
    expect(
      await refused(downloadInvoice({ ...order, ...link }, await shop.asVisitor())),
    ).toMatchObject([{ name: 'NotFound' }])
})

test('the documents follow money that fails, is charged back, is stray or is nothing', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const { stripe } = shop
  const makeCart = () => shop.makeCart([[shop.mug, 1]], { code: null })
  const expectTotals = async (order, totals) => {
    await expectAgreement(shop)
    expect((await listDocuments(shop, order)).map(({ total }) => total)).toEqual(totals)
  }

  const failing = await shop.buy('stripe', await makeCart())
  stripe.settings.refundStatus = 'pending'
  await ok(shop.change(failing, 'cancel'))
  await expectTotals(failing, [1000])
  stripe.finishRefund(stripe.refunds[0].id, 'succeeded')
  await expectTotals(failing, [1000, -1000])
  stripe.finishRefund(stripe.refunds[0].id, 'failed')
  await expectTotals(failing, [1000, -1000, 1000])
  expect((await download(shop, failing, 3)).text).toContain('This cancels credit note CN-0001')
  stripe.settings.refundStatus = 'succeeded'

  const disputed = await shop.buy('stripe', await makeCart())
  await ok(shop.refund(disputed, { by: 'amount', amount: '3' }))
  stripe.dispute(disputed.sessionId, 'lost')
  await expectTotals(disputed, [1000, -300])
  await ok(shop.change(disputed, 'cancel'))
  await expectTotals(disputed, [1000, -300, -700])
  stripe.dispute(disputed.sessionId, 'won')
  await expectTotals(disputed, [1000, -300, -700, 700])

  const stray = await shop.placeOrder('stripe', await makeCart())
  stripe.pay(stray.sessionId, { amount_total: 100 })
  await shop.deliverAll()
  await ok(shop.refund(stray, { by: 'stray', paymentId: (await shop.read(stray)).payments[0].id }))
  await expectTotals(stray, [])

  await expectTotals(await shop.placeOrder('manual', await shop.makeCart([[shop.mug, 1]])), [0])
})

test('mail carries the PDF, test orders take no real number, and the merchant sets the numbers', async () => {
  const { shop, smtp, send, outbox } = await createMailShop({ demo: true })
  const run = async (work, input = {}) => work(input, await shop.asSystem())
  const renumber = (series, prefix, next) =>
    run(changeInvoiceSettings, { intent: 'renumber', series, prefix, next })
  const sticker = await shop.findVariant('atom-sticker')
  const place = async (paymentMethod) =>
    ok(shop.place(await shop.fillCart([[sticker, 1]]), { paymentMethod }))
  const pay = async () => ok(run(changeOrder, { ...(await place('manual')), intent: 'markPaid' }))

  await ok(renumber('invoices', 'RE/', '00457'))
  const trial = await place('test')
  await ok(run(changeOrder, { ...trial, intent: 'cancel' }))
  await pay()
  expect(await listTotals(shop)).toEqual([
    ['TEST-0001', 'invoice', 698],
    ['TEST-CN-0001', 'credit_note', -698],
    ['RE/00457', 'invoice', 698],
  ])
  expect((await download(shop, trial)).text).toContain('This is a test order')
  expect((await listDocuments(shop, trial)).map(({ shipping }) => shipping)).toEqual([499, -499])

  while ((await ok(send())).more);
  const attached = smtp.mails.flatMap(({ attachments }) => attachments)
  expect(attached.map(({ filename, contentType }) => [filename, contentType]).sort()).toEqual([
    ['credit-note-test-cn-0001.pdf', 'application/pdf'],
    ['invoice-re-00457.pdf', 'application/pdf'],
    ['invoice-test-0001.pdf', 'application/pdf'],
  ])
  const mailed = await smtp.waitForMail('shopper@example.com', /invoice for your order 1002/)
  expect((await readPdf(mailed.attachments[0].content))[0]).toContain('Invoice RE/00457')
  expect((await ok(run(getMail, (await outbox()).at(-1)))).attachment.number).toBe('RE/00457')

  for (const [series, prefix, next, field] of [
    ['invoices', 'RE/', 457, 'next'],
    ['invoices', 'RE/', 459, 'next'],
    ['invoices', 'A-', '0', 'next'],
    ['invoices', 'RE/0', 1, 'prefix'],
    ['invoices', 'test-', 1, 'prefix'],
    ['invoices', 'a"b', 1, 'prefix'],
    ['invoices', 'CN-', 1, 'prefix'],
    ['corrections', 'RE/', 458, 'prefix'],
  ])
    expect(await refused(renumber(series, prefix, next))).toMatchObject([{ path: [field] }])
  await ok(renumber('invoices', '2027-', 1))
  await pay()
  expect((await ok(run(getInvoiceSettings))).series[0]).toMatchObject({
    prefix: '2027-',
    next: '2',
  })
  const find = async (q) =>
    (await ok(run(listInvoices, { q }))).documents.map(({ number }) => number)
  expect(await find('')).toEqual(['2027-1', 'RE/00457', 'TEST-CN-0001', 'TEST-0001'])
  expect(await find('re/00457')).toEqual(['RE/00457'])
  expect(await find('#1001')).toEqual(['TEST-CN-0001', 'TEST-0001'])
  expect(await find('\0')).toEqual([])
})

test('a long invoice runs over pages in the shop’s language, and loses no character', async () => {
  const shop = await createCardShop({ mode: 'live' })
  await shop.configure({
    ...{ locale: 'de-DE', currency: 'EUR', pricesIncludeTax: true, name: 'Müller & Söhne' },
    businessDetails: 'Müller & Söhne GmbH\nHauptstraße 12\n50667 Köln\nUSt-IdNr. DE123456789',
    invoiceNote: 'Amtsgericht Köln, HRB 0000',
  })
  await shop.write(async (db) => {
    await db.taxRate.create({ data: { country: 'DE', rate: 70_000, taxClass: 'books' } })
    await db.shippingMethod.updateMany({ data: { price: 499 } })
  })
  const names = ['Tea 抹茶 🍵', 'W'.repeat(200), 'A very long name of a product, '.repeat(6)]
  const items = []
  for (let index = 0; index < 45; index++) {
    const name = names[index] ?? `Артикул ${index}`
    items.push([await shop.addProduct(`p${index}`, { name, price: 1499 }), 7])
  }
  await shop.write((db) =>
    db.variant.updateMany({
      where: { id: items[0][0].id },
      data: { taxClass: 'books', sku: 'TEA-1' },
    }),
  )
  const address = { ...DE, name: '王小明', company: 'شركة النور 24' }
  const order = await shop.buy('manual', await shop.makeCart(items, { address }))

  const { pages, text, data } = await download(shop, order)
  expect(pages.length).toBeGreaterThan(2)
  for (const [index, page] of pages.entries())
    expect(page).toContain(`${index + 1} / ${pages.length}`)
  for (let index = 3; index < 45; index++)
    expect(text).toContain(`Артикул ${index} 7 14,99 € 12,60 €`)
  expect(text.match(/W/g).length).toBeGreaterThanOrEqual(200)
  expect(text).toContain('[U+738B U+5C0F U+660E]')
  expect(text).toContain('Tea [U+62B9 U+8336] [U+1F375]')
  expect(text).toContain('[U+0634 U+0631 U+0643 U+0629]')
  expect(text).toContain('Deutschland')
  expect(text).toMatch(/Datum: \d\d\.\d\d\.\d{4} Bestellung: 1001/)
  await shop.configure({ locale: 'fr-FR' })
  expect((await ok(getInvoice(order, await shop.asSystem()))).invoice.words).toMatchObject({
    title: 'Rechnung INV-0001',
    state: expect.stringMatching(/^Bezahlt am \d\d\.\d\d\.\d{4}$/),
  })
  const { getDocumentProxy } = await import('unpdf')
  const files = await (await getDocumentProxy(new Uint8Array(data))).getAttachments()
  const exact = Buffer.from(files['text.txt'].content).toString()
  for (const typed of [address.name, address.company, names[0]]) expect(exact).toContain(typed)
  expect((await ok(getOrderDetails(order, await shop.asSystem()))).documents).toMatchObject([
    { isSpelledOut: true },
  ])

  await ok(shop.refund(order, { by: 'whole' }))
  const [invoice, credit] = await listDocuments(shop)
  expect(invoice.taxes.map(({ rate }) => rate)).toEqual([190_000, 70_000])
  expect(credit.taxes).toMatchObject(
    invoice.taxes.map(({ net, tax }) => ({ net: -net, tax: -tax })),
  )
  expect((await download(shop, order, 2)).text).toMatch(/Commande : 1001.*-4,99 €/)
})

test('orders that were paid before there were invoices keep their numbers', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const [refunded, untouched] = [await shop.buy(), await shop.buy('manual')]
  const unpaid = await shop.placeOrder('manual')
  await ok(shop.refund(refunded, { by: 'amount', amount: '5' }))
  await shredInvoices(shop)
  const page = await ok(getInvoice(refunded, await shop.asSystem()))
  expect(page.invoice.words.title).toBe('Invoice 1001')
  await ok(shop.refund(refunded, { by: 'amount', amount: '1' }))

  await Promise.all(
    [shop, shop.other].map(async (on) => ok(issueOldInvoices({}, await on.asSystem()))),
  )
  await ok(shop.refund(untouched, { by: 'whole' }))
  await ok(shop.change(unpaid, 'markPaid'))
  await upgradeData(shop)
  expect(await listTotals(shop)).toEqual([
    ['1001', 'invoice', 4800],
    ['1001-R1', 'credit_note', -500],
    ['1001-R2', 'credit_note', -100],
    ['1002', 'invoice', 4800],
    ['CN-0001', 'credit_note', -4800],
    ['INV-0001', 'invoice', 4800],
  ])
  expect((await listDocuments(shop))[0].issuedAt).toEqual((await shop.read(refunded)).paidAt)
})

test('many old orders get their invoices newest first, through a stop and a fault', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const { id: _id, ...order } = await shop.db.order.findFirst({
    where: { token: (await shop.buy('manual')).token },
    omit: { billingAddress: true },
  })
  await shredInvoices(shop)
  const copies = Array.from({ length: 119 }, (_, n) => ({
    ...order,
    token: `t${n}`,
    cartToken: null,
  }))
  await shop.write((db) => db.order.createMany({ data: copies }))
  const mailBefore = await shop.db.mail.count()
  const info = vi.spyOn(shop.log, 'info')
  const error = vi.spyOn(shop.log, 'error')
  const upgrade = (stopping, onSave) =>
    interceptSteps(
      ({ name }, proceed) => (name === 'saveOldDocuments' ? onSave(proceed) : proceed()),
      () => upgradeData(shop, stopping),
    )

  const stop = new AbortController()
  await upgrade(stop.signal, (proceed) => (stop.abort(), proceed()))
  const numbers = (await listDocuments(shop)).map(({ number }) => number)
  expect([numbers.length, numbers[0], numbers[49]]).toEqual([50, '1071', '1120'])
  expect(info).toHaveBeenLastCalledWith(
    { upgrade: 'issueOldInvoices', left: 70 },
    'Upgrading stored data while the shop serves',
  )
  expect(await shop.db.shopAlert.findMany()).toMatchObject([
    { message: expect.stringContaining('Orders left: 70.') },
  ])

  const report = async () => getTaxReport({}, await shop.asSystem())
  expect(await refused(report())).toMatchObject([{ name: 'WrongState' }])

  expect(await upgrade(undefined, () => Promise.reject(new Error('Disk full')))).toBe(false)
  expect(error).toHaveBeenCalledOnce()
  expect(await shop.db.invoice.count()).toBe(50)

  expect(await upgradeData(shop)).toBe(true)
  expect(info).toHaveBeenLastCalledWith({ upgrade: 'issueOldInvoices' }, 'Stored data is upgraded')
  expect(await shop.db.invoice.count()).toBe(120)
  expect(await shop.db.shopAlert.count()).toBe(0)
  await ok(report())
  expect(await shop.db.mail.count()).toBe(mailBefore)

  const steps = []
  await interceptSteps(
    ({ name }, proceed) => (steps.push(name), proceed()),
    () => upgradeData(shop),
  )
  expect(steps).toContain('countBacklog')
  expect(steps).not.toContain('findNextOrders')
})

test.runIf(!onPostgres)(
  'the first release’s orders get documents that add up to their money',
  async () => {
    const { env } = await unpackDatabase('tests/fixtures/releases/0.1.0.sqlite.gz')
    const shop = await createShop({ demo: false, env })
    const mailBefore = await shop.db.mail.count()
    await upgradeData(shop)
    expect(await listTotals(shop)).toEqual([
      ['1002', 'invoice', 5899],
      ['1003', 'invoice', 5899],
      ['1003-R1', 'credit_note', -500],
      ['1005', 'invoice', 5899],
      ['1005-R1', 'credit_note', -5899],
    ])
    expect(await shop.db.mail.count()).toBe(mailBefore)
    expect((await ok(getInvoice({ number: 1003 }, await shop.asSystem()))).invoice.number).toBe(
      '1003',
    )
    const order = await shop.db.order.findFirst({ where: { id: 3 } })
    expect((await download(shop, order)).text).toContain('Crème mug')
  },
)
