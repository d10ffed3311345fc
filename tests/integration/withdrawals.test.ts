import { expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { getOrderDetails } from '~/business/admin/orders'
import { changeWithdrawal, getWithdrawal, listWithdrawals } from '~/business/admin/withdrawals'
import { getWithdrawalForm, withdraw } from '~/business/orders'
import { createShop, ok, refused } from '../support/shop'

const STATEMENT = { name: 'Test Shopper', contract: 'No. #1001', email: 'Shopper@example.com' }

/** A shop in Ireland with one paid order, 1001, of two T-shirts. */
async function openIrishShop() {
  const shop = await createShop()
  const data = { locale: 'en-IE', timeZone: 'Europe/Dublin' }
  await shop.write((db) => db.shop.updateMany({ data }))
  await ok(shop.place(await shop.fillCart([[await shop.findVariant('magical-t-shirt'), 2]])))
  return {
    ...shop,
    send: async (fields, visitor) =>
      withdraw(
        { intent: 'confirmWithdrawal', ...STATEMENT, ...fields },
        await shop.asVisitor(visitor),
      ),
    change: async (intent, id, fields) =>
      changeWithdrawal({ intent, id, ...fields }, await shop.asSystem()),
    readOrder: async () => ok(getOrderDetails({ number: 1001 }, await shop.asSystem())),
    readMail: (kind) => shop.db.mail.findMany({ where: { kind }, orderBy: { id: 'asc' } }),
  }
}

test('a guest withdraws in two steps, once, and the merchant refunds from the request', async () => {
  const shop = await openIrishShop()
  const form = await ok(getWithdrawalForm({ order: '1001' }, await shop.asVisitor()))
  expect(form).toEqual({ name: '', email: '', contract: '1001', items: '' })
  await ok(shop.send({ intent: 'reviewWithdrawal' }))
  expect(await shop.db.withdrawal.count()).toBe(0)

  await Promise.all([1, 2, 3].map(() => ok(shop.send({ items: 'One shirt' }))))
  const [request, ...repeats] = await shop.db.withdrawal.findMany()
  const [receipt, ...moreReceipts] = await shop.readMail('withdrawalReceipt')
  expect([repeats, moreReceipts]).toEqual([[], []])
  expect(receipt.to).toBe('shopper@example.com')
  const text = receipt.body.map((block) => block.text).join('\n')
  expect(text).toContain('Name: Test Shopper\nOrder: No. #1001\nItems: One shirt\nEmail: shopper@')
  expect(text).toMatch(/on \d+ \w+ \d{4}, \d+:\d\d (GMT|IST)/)
  expect(await shop.readMail('withdrawalNotice')).toMatchObject([
    { to: 'orders@example.com', subject: 'Withdrawal from order 1001' },
  ])

  const { work, withdrawals } = await shop.readOrder()
  expect(work.alert).toContain('withdrawn')
  expect(withdrawals).toMatchObject([{ id: request.id, items: 'One shirt', closedAt: null }])
  expect((await ok(getDashboard({}, await shop.asSystem()))).openWithdrawals).toBe(1)

  const refund = (quantity) =>
    shop.change('refund', request.id, {
      by: 'lines',
      key: 'one form',
      lines: [{ lineId: work.lines[0].id, quantity }],
    })
  expect(await refused(refund(3))).toMatchObject([{ path: ['lines', '0', 'quantity'] }])
  expect((await shop.readOrder()).withdrawals[0].closedAt).toBe(null)
  await ok(refund(1))
  await ok(refund(1))
  expect(await shop.db.order.findFirst()).toMatchObject({ refunded: 899, alert: null })
  expect((await shop.readOrder()).withdrawals[0].closedAt).not.toBe(null)

  // The other shirt, in the same words.
  await ok(shop.send({ items: 'One shirt' }))
  const list = await ok(listWithdrawals({}, await shop.asSystem()))
  expect(list.withdrawals.map(({ closedAt }) => closedAt === null)).toEqual([true, false])
})

test('a request that matches no order gets the same answer, and can be attached', async () => {
  const shop = await openIrishShop()
  const sent = [{}, { contract: '4711' }, { email: 'other@example.com' }]
  for (const fields of sent) {
    const { email, ...typed } = { ...STATEMENT, ...fields }
    expect(await ok(shop.send(fields))).toEqual({
      ...typed,
      intent: 'confirmWithdrawal',
      email: email.toLowerCase(),
      items: '',
      receivedAt: expect.any(Date),
      canSendMail: false,
    })
  }
  const receipts = await shop.readMail('withdrawalReceipt')
  const blur = (mail) => JSON.stringify(mail.body).replace(/No. #|shopper|other|\d+/g, '')
  expect(receipts).toHaveLength(3)
  expect(new Set(receipts.map(blur)).size).toBe(1)

  const { withdrawals } = await ok(listWithdrawals({}, await shop.asSystem()))
  expect(withdrawals.map(({ number }) => number)).toEqual([1001, null, null])
  const [matched, , { id }] = withdrawals
  const page = await ok(getWithdrawal({ id }, await shop.asSystem()))
  expect(page).toMatchObject({ details: null, candidates: [{ number: 1001 }] })
  expect(await refused(shop.change('refund', id, { by: 'whole', key: 'k' }))).toMatchObject([
    { message: 'Attach this request to an order first.' },
  ])
  expect(await refused(shop.change('attach', id, { number: 77 }))).toMatchObject([
    { path: ['number'] },
  ])

  const readAlert = async () => (await shop.readOrder()).work.alert
  await ok(shop.change('attach', id, { number: '1001' }))
  await ok(shop.change('close', matched.id))
  expect(await readAlert()).toBe(`The buyer has withdrawn from the contract (withdrawal ${id}).`)
  await ok(shop.change('close', id))
  expect(await readAlert()).toBe(null)
  await ok(shop.change('reopen', id))
  expect(await readAlert()).not.toBe(null)

  const stranger = withdrawals[1]
  for (const kept of [matched, stranger])
    expect(await refused(shop.change('delete', kept.id))).toMatchObject([{ name: 'WrongState' }])
  await ok(shop.change('close', stranger.id))
  await ok(shop.change('delete', stranger.id))
  expect(await shop.db.withdrawal.count()).toBe(2)
})

test('the form mails no links, is limited, and is not there outside Europe', async () => {
  const shop = await openIrishShop()
  const link = 'https://spam.example/win www.spam.example'
  await ok(shop.send({ name: link, contract: link, items: link }))
  const [{ subject, body }] = await shop.readMail('withdrawalReceipt')
  expect(subject + JSON.stringify(body)).not.toMatch(/:\/\/|spam\.example|"url"/)

  const errors = await refused(shop.send({ name: '', contract: ' ', email: 'x' }))
  expect(errors.map(({ path }) => path.join())).toEqual(['name', 'contract', 'email'])

  const sendFrom = (n) => shop.send({ items: `Item ${n}` }, { network: `network ${n}` })
  for (const n of [1, 2, 3, 4]) await ok(sendFrom(n))
  expect(await refused(sendFrom(5))).toMatchObject([{ name: 'TooManyAttempts' }])

  await shop.write((db) => db.shop.updateMany({ data: { locale: 'en-US' } }))
  expect(await refused(shop.send({}))).toMatchObject([{ name: 'NotFound' }])
  expect(await refused(getWithdrawalForm({}, await shop.asVisitor()))).toMatchObject([
    { name: 'NotFound' },
  ])
})
