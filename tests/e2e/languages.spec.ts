// A real shop whose merchant has written everything in German, so that any English is the shop's.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect, expectAccessible } from '../support/browser'
import { runCommand, startServer } from '../support/server'
import { findButton, visit } from '../support/shopper'
import { startSmtpServer } from '../support/smtp'
import { runSql } from '../support/sql'

const CATALOGUE = `Handle,Title,Vendor,Type,Option1 Name,Option1 Value,Variant Price,Variant Compare At Price,Variant Inventory Tracker,Variant Inventory Qty
tasse,Tasse,Töpferei,Geschirr,Farbe,Blau,12.00,15.00,shopify,3
tasse,,,,,Grün,14.00,,shopify,0
teller,Teller,Werkstatt,Geschirr,Farbe,Blau,20.00,,shopify,50`

const SET_UP = `
  UPDATE "Shop" SET "name" = 'Laden', "locale" = 'de-DE', "pricesIncludeTax" = true, "email" = 'laden@example.com';
  INSERT INTO "ShippingZone" ("id", "name", "countries") VALUES (1, 'Inland', '["DE","AT"]');
  INSERT INTO "ShippingMethod" ("zoneId", "name", "price", "minDays", "maxDays") VALUES (1, 'Paket', 490, 1, 3);
  INSERT INTO "TaxRate" ("country", "rate") VALUES ('DE', 190000)`

const test = base.extend({
  smtp: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
    async ({}, use) => {
      const smtp = await startSmtpServer()
      await use(smtp)
      await smtp.stop()
    },
    { scope: 'worker' },
  ],
  demo: [
    async ({ smtp }, use) => {
      const server = await startServer('serve', smtp.env)
      const file = join(server.env.DATA_DIR, 'katalog.csv')
      writeFileSync(file, CATALOGUE)
      expect((await runCommand(['import', file, '--currency', 'EUR'], server.env)).code).toBe(0)
      await runSql(server, SET_UP)
      await use(server)
      await server.stop()
    },
    { scope: 'worker' },
  ],
})

const listWords = (text) => text.toLowerCase().match(/\p{L}{2,}/gu) ?? []
const listPlainWords = (sentences) =>
  sentences.flatMap((text) => listWords(text.replace(/\{\w+(, \w+,?|\})|<\/?\w+>|\w+ \{/g, ' ')))

/** Every word of the shop's English that its German lacks, and what Intl and zod would add. */
const { pages, messages } = JSON.parse(readFileSync('app/languages/de.json', 'utf8'))
const GERMAN = new Set(listPlainWords(Object.values({ ...pages, ...messages })))
const ENGLISH = new Set([
  ...listPlainWords(Object.keys({ ...pages, ...messages })).filter((word) => !GERMAN.has(word)),
  ...listWords('Monday Tuesday Wednesday Thursday Friday Germany Austria Invalid undefined object'),
])

const findEnglish = (text) =>
  listWords(text.replace(/https?:\S+|\S+@\S+/g, '')).filter((word) => ENGLISH.has(word))

/** Hidden text counts too, and so do the title and what only a screen reader gets. */
async function expectGerman(page) {
  const text = await page.evaluate(() => {
    const body = document.body.cloneNode(true) as HTMLElement
    // Among all the world's countries are the Isle of Man, and Island.
    const leftOut = 'script, select:has(option[value=IM])'
    for (const element of body.querySelectorAll(leftOut)) element.remove()
    const texts = [document.title, document.querySelector('meta[name=description]')?.content]
    for (const element of body.querySelectorAll('*')) {
      for (const name of ['aria-label', 'alt', 'title', 'placeholder', 'data-sends'])
        texts.push(element.getAttribute(name))
      for (const node of element.childNodes) texts.push(node.nodeValue)
    }
    return texts.join(' ')
  })
  expect(findEnglish(text), page.url()).toEqual([])
  await expect(page.locator('html')).toHaveAttribute('lang', 'de')
}

async function expectText(page, text) {
  await expect(page.getByText(text).first()).toBeVisible()
  await expectGerman(page)
}

test('a purchase in German has no English on any page, error or mail', async ({ page, smtp }) => {
  const catalogues = new Set()
  page.on('request', (request) => catalogues.add(/\/assets\/(..)-/.exec(request.url())?.[1]))
  for (const [path, text] of [
    ['/', 'Jetzt einkaufen'],
    ['/categories', 'Alle Kategorien'],
    ['/products?q=tase&inStock=true&priceFrom=x', '„x“ ist kein Betrag.'],
    ['/products?q=zzzz', 'Nichts passt zu Ihrer Suche'],
    ['/products/nichts', 'Wir konnten dieses Produkt nicht finden.'],
    ['/cart', 'Ihr Warenkorb ist leer'],
    ['/products/tasse', 'Nur noch 3 verfügbar'],
  ]) {
    await visit(page, path)
    await expectText(page, text)
  }
  expect(['de', 'es', 'fr'].filter((name) => catalogues.has(name))).toEqual(['de'])

  await page.getByLabel('Menge').fill('4')
  await findButton(page, 'In den Warenkorb').click()
  await expectText(page, 'Von Tasse (Blau) haben wir nur noch 3 Stück.')
  await page.getByLabel('Menge').fill('2')
  await findButton(page, 'In den Warenkorb').click()
  await page.getByLabel('Gutscheincode').fill('nix')
  await findButton(page, 'Anwenden').click()
  await expectText(page, 'Diesen Code kennen wir nicht.')

  await page.getByRole('link', { name: 'Zur Kasse' }).click()
  await findButton(page, 'Weiter zum Versand').click()
  await expectText(page, 'Geben Sie eine Postleitzahl wie')
  await expectAccessible(page)
  await page.getByLabel('E-Mail').fill('erika@beispiel.test')
  const address = page.getByRole('group', { name: 'Adresse', exact: true })
  await address.getByLabel('Vor- und Nachname').fill('Erika Muster')
  await address.getByLabel('Straße und Hausnummer').fill('Beispielweg 1')
  await address.getByLabel('Postleitzahl').fill('10115')
  await address.getByLabel('Ort').fill('Berlin')
  await findButton(page, 'Weiter zum Versand').click()
  await expectText(page, 'Voraussichtliche Lieferung:')
  await findButton(page, 'Zahlungspflichtig bestellen').click()
  await expectText(page, 'Wenn Sie heute zahlen, versenden wir voraussichtlich am')

  await page.getByRole('link', { name: 'Vertrag widerrufen' }).first().click()
  await findButton(page, 'Weiter').click()
  await expectText(page, 'Geben Sie Ihren Namen ein.')

  await visit(page, '/account/sign-up')
  await page.getByLabel('Name').fill('Erika')
  await page.getByLabel('E-Mail').fill('erika@beispiel.test')
  await page.getByLabel('Passwort').fill('ein langes Passwort')
  await findButton(page, 'Konto erstellen').click()
  await expectText(page, 'können Sie sich jetzt anmelden')
  await page.getByLabel('E-Mail').fill('erika@beispiel.test')
  await page.getByLabel('Passwort').fill('ein langes Passwort')
  await findButton(page, 'Anmelden').click()
  await expectText(page, 'Noch keine Bestellungen')
  for (const path of ['/account/addresses', '/account/settings']) {
    await visit(page, path)
    await expectGerman(page)
  }

  for (const subject of [/^Ihre Bestellung/, /^Bestätigen Sie/]) {
    const mail = await smtp.waitForMail('erika@beispiel.test', subject)
    expect(findEnglish(`${mail.subject} ${mail.text}`)).toEqual([])
    expect(mail.html).toContain('<html lang="de">')
  }
  expect(findEnglish((await smtp.waitForMail('laden@example.com')).subject)).toContain('order')

  await page.goto('/admin')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No access')
  await expect(page.locator('html')).toHaveAttribute('lang', 'en')
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a refusal is German, and a language without a file is English', async ({ page, demo }) => {
    await page.goto('/products/teller')
    await page.getByLabel('Menge').fill('viele')
    await findButton(page, 'In den Warenkorb').click()
    await expectText(page, 'Geben Sie eine ganze Zahl von 1 bis 9.999 ein.')

    await runSql(demo, `UPDATE "Shop" SET "locale" = 'sv-SE'`)
    await page.goto('/products/teller')
    await expect(findButton(page, 'Add to cart')).toBeVisible()
    await expect(page.locator('link[data-language]')).toHaveCount(0)
    await runSql(demo, `UPDATE "Shop" SET "locale" = 'de-DE'`)
  })
})
