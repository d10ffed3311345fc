import { expect, test } from 'vitest'
import { findTranslator } from '~/business/core/language/languages'
import { say } from '~/business/core/language/phrase'
import { createApi } from '../support/api'
import { createMailShop } from '../support/mail-shop'
import { DE, ok } from '../support/shop'
import { createCardShop } from '../support/stripe-shop'

const configure = (shop, data) => shop.write((db) => db.shop.updateMany({ data }))

test.each([
  ['en-US', 'en', 'en-US', ['0 items', '1 item', '1,200 items']],
  ['de-AT', 'de', 'de-AT', ['0 Artikel', '1 Artikel', '1\u00a0200 Artikel']],
  ['fr-FR', 'fr', 'fr-FR', ['0 article', '1 article', '1\u202f200 articles']],
  ['es-MX', 'es', 'es-MX', ['0 artículos', '1 artículo', '1,200 artículos']],
  ['sv-SE', 'en', 'en-SE', ['0 items', '1 item', '1,200 items']],
])('%s speaks %s, with dates for %s and its own plurals', (shopLocale, language, locale, items) => {
  const t = findTranslator(shopLocale)
  expect([t.language, t.locale]).toEqual([language, locale])
  const count = (count) => t('{count, plural, one {# item} other {# items}}', { count })
  expect([0, 1, 1200].map(count)).toEqual(items)
})

test('someone’s own text is neither translated nor read as a sentence', () => {
  const t = findTranslator('de-DE')
  expect(t.write('Total')).toBe('Total')
  expect(t('Remove {item}', { item: '<b>{item}</b> #' })).toBe('<b>{item}</b> # entfernen')
  expect(t('Remove {item}', { item: say('Discount') })).toBe('Rabatt entfernen')
  expect(t('constructor')).toBe('constructor')
})

test('the API keeps its names and paths, and words its messages for the shopper', async () => {
  const { shop, get, post, addKey } = await createApi()
  const { id: variantId } = await shop.findVariant('limited-print')
  const cart = `/api/carts/${(await post('/api/carts')).data.token}`
  const refuse = async (fields) => (await post(cart, fields)).errors
  const wrong = [
    { intent: 'add', variantId, quantity: 6 },
    { intent: 'add', variantId, quantity: 'x' },
    { intent: 'setAddress', email: 'a@example.com', address: { ...DE, postalCode: 'x' } },
    { intent: 'setAddress', email: 'a@example.com', address: { ...DE, shownCountry: 1 } },
  ]
  const english = (await Promise.all(wrong.map(refuse))).flat()
  expect(english.at(-1).message).toBe('Invalid input: expected string, received number')

  await configure(shop, { locale: 'de-DE' })
  const messages = [
    'Von Limited Print haben wir nur noch 5 Stück.',
    'Geben Sie eine ganze Zahl von 1 bis 9.999 ein.',
    'Geben Sie eine Postleitzahl wie 26133 ein.',
    'Diese Angabe ist ungültig.',
  ]
  expect((await Promise.all(wrong.map(refuse))).flat()).toEqual(
    english.map((error, index) => ({ ...error, message: messages[index] })),
  )
  const { errors } = await (await addKey()).get('/orders/99999')
  expect(errors[0].message).toBe('We could not find that order.')

  // A notice that an earlier release stored stands beside one of today.
  await post(cart, { intent: 'add', variantId, quantity: 5 })
  await shop.write(async (db) => {
    await db.cart.updateMany({ data: { notices: [{ kind: 'merged', message: 'From {before}.' }] } })
    await db.variant.update({ where: { id: variantId }, data: { stock: 0 } })
  })
  expect((await get(cart)).data.notices.map(({ message }) => message)).toEqual([
    'From {before}.',
    'Limited Print ist ausverkauft.',
  ])
})

test('each mail is all in one language, and says which', async () => {
  const { shop, smtp, send, queue } = await createMailShop({ demo: true })
  const sticker = await shop.findVariant('atom-sticker')
  async function order(locale, email) {
    await configure(shop, { locale, email: `owner-${email}` })
    const cart = await shop.fillCart([[sticker, 1]], { email, address: DE })
    await ok(shop.place(cart, { paymentMethod: 'manual' }))
  }
  await queue('earlier@example.com')
  await shop.write((db) => db.mail.updateMany({ data: { language: null } }))
  await order('fr-FR', 'fr@example.com')
  await order('sv-SE', 'sv@example.com')
  await ok(send())

  const french = await smtp.waitForMail('fr@example.com')
  expect(french.subject).toMatch(/^Votre commande \d+ chez Molecule Shop$/)
  expect(french.html).toContain('<html lang="fr">')
  expect(french.text).toContain('Livraison (Standard)\u00a0: 9,99')
  expect(french.text).toContain('10115 Berlin\nAllemagne')

  const merchant = await smtp.waitForMail('owner-fr@example.com')
  expect(merchant.html).toContain('<html lang="en">')
  expect(merchant.text).toContain('Shipping (Standard): 9,99')
  expect(merchant.text).toContain('10115 Berlin\nGermany')

  const swedish = await smtp.waitForMail('sv@example.com')
  expect(swedish.text).toMatch(/Please pay 14,26\sUS\$ by \d+ [A-Z][a-z]{2,3} \d{4}/)
  expect(swedish.text).toContain('Germany')
  expect((await smtp.waitForMail('earlier@example.com')).html).toContain('<html lang="en">')
})

test('the card provider’s page is asked for in the shop’s language', async () => {
  const { stripe, configure, placeOrder } = await createCardShop()
  await placeOrder()
  await configure({ locale: 'es-ES' })
  const { number } = await placeOrder()
  expect(stripe.sessions).toMatchObject([
    { locale: null, title: `Order ${number - 1}` },
    { locale: 'es', title: `Pedido ${number}` },
  ])
})
