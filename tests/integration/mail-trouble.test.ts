import { describe, expect, test } from 'vitest'
import { changeAccountSettings, signUp } from '~/business/accounts'
import { changeOutbox, getOutbox } from '~/business/admin/mail'
import { DAY, HOUR } from '~/business/core/time'
import { addUser, PASSWORD } from '../support/accounts'
import { createMailShop } from '../support/mail-shop'
import { ok, refused } from '../support/shop'
import { toRefusal } from '../support/smtp'

const MERCHANT = 'merchant@example.com'
const RELAY_DENIED = '554 5.7.1 Relay access denied'

async function setUp(options) {
  const mailing = await createMailShop(options)
  const { shop, as } = mailing
  await shop.write((db) => db.shop.updateMany({ data: { email: MERCHANT } }))
  return {
    ...mailing,
    alerts: () => shop.db.shopAlert.findMany(),
    retryAll: async () => ok(changeOutbox({ intent: 'retryAllMail' }, await as('staff'))),
  }
}

describe.each(['onRcptTo', 'onData'])('a refusal at %s', (handler) => {
  const STUCK = { status: 'queued', stuck: true }
  const WAITING = { status: 'queued', stuck: false }
  const FAILED = { status: 'failed', stuck: false }
  const REPLIES = {
    [RELAY_DENIED]: STUCK,
    '550 5.7.1 Please sign in first': STUCK,
    '553 5.7.1 <shop@example.com>: Sender address rejected': STUCK,
    '550 5.4.5 Daily limit exceeded': STUCK,
    '550 5.1.8 Bad outbound address': STUCK,
    '550 relay not permitted': STUCK,
    '554 Message rejected: Email address is not verified': STUCK,
    '530 Not now': STUCK,
    '451 4.7.1 Greylisted': WAITING,
    '452 4.2.2 Mailbox full': WAITING,
    '550 5.1.1 User unknown in relay recipient table': FAILED,
    '552 5.2.2 Over the daily quota of this mailbox': FAILED,
    '550 <sender@login.example.com> does not exist': FAILED,
  }

  test('keeps the mail and alerts the merchant only if it is about the shop', async () => {
    let reply
    const refuse = (stream, _, done) => {
      stream.resume?.()
      done(toRefusal(reply))
    }
    const { shop, queue, send, outbox, alerts } = await setUp({ server: { [handler]: refuse } })
    for (reply of Object.keys(REPLIES)) {
      await shop.write((db) => Promise.all([db.mail.deleteMany(), db.shopAlert.deleteMany()]))
      await queue('a@example.com')
      await send()
      const named = expect.stringContaining(reply)
      expect.soft((await outbox())[0], reply).toMatchObject({ ...REPLIES[reply], lastError: named })
      expect
        .soft(await alerts(), reply)
        .toMatchObject(REPLIES[reply].stuck ? [{ message: named }] : [])
    }
  })
})

test('"retry all" sends what was kept, which ends the alert and drops its late notice', async () => {
  const { smtp, as, queue, send, wait, alerts, retryAll } = await setUp()
  const buyers = ['a@example.com', 'b@example.com']
  for (const to of [...buyers, MERCHANT]) smtp.refusals.set(to, RELAY_DENIED)
  for (const to of buyers) await queue(to)
  for (let round = 0; round < 3; round++) await refused(send())
  expect(await ok(getOutbox({}, await as('staff')))).toMatchObject({
    retriable: 3,
    stuck: { lastError: expect.stringContaining(RELAY_DENIED) },
  })

  smtp.refusals.clear()
  expect(await retryAll()).toMatchObject({ count: 3 })
  await ok(send())
  wait(HOUR)
  await ok(send())
  expect(smtp.mails.flatMap((mail) => mail.recipients).sort()).toEqual(buyers)
  expect(await alerts()).toEqual([])
  expect(await retryAll()).toMatchObject({ count: 0 })
})

test('the alert and its notice do not name the recipient, whose erasure would miss them', async () => {
  const { shop, smtp, queue, send, alerts } = await setUp()
  smtp.refusals.set('far@example.org', '554 5.7.1 <far@example.org>: Relay access denied')
  await queue('far@example.org')
  await refused(send())
  const notice = await shop.db.mail.findFirstOrThrow({ where: { to: MERCHANT } })
  for (const kept of [await alerts(), notice]) {
    expect(JSON.stringify(kept)).toContain('<the recipient>: Relay access denied')
    expect(JSON.stringify(kept)).not.toContain('far@')
  }
})

test('while only some mail gets through, the alert stays and the merchant is mailed once', async () => {
  const { smtp, queue, send, wait, alerts } = await setUp()
  smtp.refusals.set('far@example.org', RELAY_DENIED)
  await queue('far@example.org')
  for (let round = 0; round < 3; round++) {
    await queue('near@example.com')
    await send()
    await send()
    expect(await alerts()).toHaveLength(1)
    wait(HOUR)
  }
  const count = (to) => smtp.mails.filter((mail) => mail.recipients.includes(to)).length
  expect([count('near@example.com'), count(MERCHANT)]).toEqual([3, 1])
})

test('an outage alerts once it has lasted, and its end clears the alert', async () => {
  const { smtp, queue, send, wait, alerts } = await setUp()
  await smtp.stop()
  await queue('a@example.com')
  for (let attempt = 1; attempt <= 8; attempt++) {
    await refused(send())
    expect(await alerts()).toHaveLength(attempt < 8 ? 0 : 1)
    wait(HOUR)
  }
  await smtp.start()
  await ok(send())
  expect(await alerts()).toEqual([])
})

test('"retry all" takes mail that was given up on, but no expired link', async () => {
  const { smtp, queue, send, wait, clear, retryAll } = await setUp()
  await queue('a@example.com')
  await queue('link@example.com', { secret: true })
  wait(8 * DAY)
  await clear()
  expect(await retryAll()).toMatchObject({ count: 1 })
  await ok(send())
  expect(smtp.mails).toMatchObject([{ recipients: ['a@example.com'] }])
})

test('deleting an account removes its mail, and leaves that of orders and of others', async () => {
  const { smtp, shop, queue, send, outbox } = await setUp()
  const email = 'leaver@example.com'
  const form = { name: 'Leaver', email, password: PASSWORD, newPassword: PASSWORD }
  await ok(signUp(form, await shop.asVisitor()))
  expect(await outbox()).toMatchObject([{ to: email, status: 'queued' }])
  await shop.write((db) => db.user.deleteMany())
  const { loginToken } = await addUser(shop, 'customer', { email })
  await queue(email, { kind: 'passwordReset' })
  await queue(email, { kind: 'orderShipped', subject: 'Shipped', orderId: 1 })
  await queue('other@example.com', { kind: 'verification' })

  const deletion = { intent: 'deleteAccount', password: PASSWORD }
  await ok(changeAccountSettings(deletion, await shop.asVisitor({ loginToken })))
  await ok(send())
  expect(smtp.mails.map(({ recipients, subject }) => `${recipients} ${subject}`).sort()).toEqual([
    `${email} Shipped`,
    'other@example.com Hello',
  ])
})
