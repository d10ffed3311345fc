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
