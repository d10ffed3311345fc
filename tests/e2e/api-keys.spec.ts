import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'

test('the owner sees a new key once, and revokes it', async ({ page, demo }) => {
  await signInAsOwner(page, demo, '/admin/keys')
  await page.getByLabel('Name').fill('Bookkeeping')
  await page.getByRole('button', { name: 'Create key' }).click()
  const token = await page.getByText(/^shop_/).textContent()
  await expectAccessible(page)

  const ask = async (method) => {
    const headers = { authorization: `Bearer ${token}` }
    const body = method === 'POST' ? '{}' : undefined
    return (await fetch(`${demo.url}/api/admin/coupons`, { method, headers, body })).status
  }
  expect([await ask('GET'), await ask('POST')]).toEqual([200, 403])

  await page.goto(`${demo.url}/admin/keys`)
  const row = page.getByRole('listitem').filter({ hasText: 'Bookkeeping' })
  await expect(row).toContainText('Last used')
  expect(await page.content()).not.toContain(token)
  await row.getByText('Revoke', { exact: true }).click()
  await row.getByRole('button', { name: 'Yes, revoke' }).click()
  await expect(page.getByText('Revoked the key “Bookkeeping”.')).toBeVisible()
  expect(await ask('GET')).toBe(401)
})

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })
    const check = javaScriptEnabled ? expectAccessible : async () => {}

    test('the owner adds a webhook, sees a delivery fail, and sends it again', async ({
      page,
      demo,
    }) => {
      const press = (name) => page.getByRole('button', { name, exact: true }).click()
      const expectSaid = (words) =>
        expect(page.getByRole('status').filter({ hasText: words })).toBeVisible()
      const reloadUntil = (words) =>
        expect(async () => {
          await page.reload()
          expect(await page.getByRole('main').textContent()).toContain(words)
        }).toPass({ intervals: [250] })
      const requests = []
      const receiver = createServer(async (request, response) => {
        requests.push([await text(request), request.headers])
        response.writeHead(requests.length === 1 ? 410 : 204).end()
      }).listen(0, '127.0.0.1')
      await once(receiver.unref(), 'listening')
      const url = `http://127.0.0.1:${receiver.address().port}/hooks`

      await signInAsOwner(page, demo, '/admin/webhooks')
      await page.getByLabel('URL').fill(url)
      await page.getByLabel('order.paid').check()
      await press('Add webhook')
      const secret = await page.getByText(/^whsec_/).textContent()
      await check(page)
      await page.getByRole('link', { name: url }).click()
      await expect(page.getByLabel('order.paid')).toBeChecked()
      expect(await page.content()).not.toContain(secret)

      await press('Send a test')
      await expectSaid('Queued a test event.')
      await reloadUntil('The server answered 410 Gone.')
      await check(page)
      await page.getByRole('link', { name: 'webhook.test' }).click()
      await expect(page.getByText('"type": "webhook.test"')).toBeVisible()
      await press('Send again')
      await expectSaid('Nothing is sent until you resume the webhook.')
      await press('Resume')
      await expect.poll(() => requests.length).toBe(2)
      expect(new Webhook(secret).verify(...requests[1])).toMatchObject({ type: 'webhook.test' })

      await page.getByText('Delete webhook', { exact: true }).click()
      await page.getByRole('button', { name: /^Yes, delete/ }).click()
      await expectSaid('Deleted the webhook.')
    })
  })
}
