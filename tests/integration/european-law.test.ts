import sharp from 'sharp'
import { afterEach, expect, test, vi } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { getLawSettings, saveLawSettings } from '~/business/admin/law'
import { changePages } from '~/business/admin/pages'
import {
  changeBulkEdit,
  changeVariant,
  getVariantsEditor,
  previewBulkEdit,
} from '~/business/admin/products'
import { changeSettings } from '~/business/admin/settings'
import { changeCart, createCart } from '~/business/cart'
import { listProducts } from '~/business/catalog'
import { isEuropean, LAW_FEATURES } from '~/business/core/settings/european-law'
import { getLayout, getProductPage } from '~/business/storefront'
import { createImportShop } from '../support/catalog-files'
import { openDetails } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

afterEach(() => vi.useRealTimers())

async function moveTo(shop, locale, currency = 'USD') {
  const context = await shop.asSystem()
  const { version } = context.shop
  const form = { intent: 'saveCurrency', version, currency, keepPrices: true, timeZone: 'UTC' }
  await ok(changeSettings({ ...form, locale }, context))
}

async function saveLaw(shop, form) {
  const context = await shop.asSystem()
  return saveLawSettings({ version: context.shop.version, ...form }, context)
}

const readLaw = async (shop) => (await ok(getLayout({}, await shop.asVisitor()))).law

const updateVariant = async (shop, { id }, fields) =>
  changeVariant({ intent: 'update', id, ...fields }, await shop.asSystem())

/** The first variant of a product, whose card must say the same as its page. */
async function look(shop, slug) {
  const { product, variants } = await ok(getProductPage({ slug }, await shop.asVisitor()))
  const { products } = await ok(listProducts({ q: product.name }, await shop.asVisitor()))
  const [{ price, compareAtPrice, measure }] = variants
  expect(products.find((card) => card.slug === slug)).toMatchObject({
    price,
    compareAtPrice,
    measure,
  })
  return { price, was: compareAtPrice, measure, safety: product.safety }
}

test('the features follow the locale, until the merchant switches one', async () => {
  expect(['de', 'fr-BE', 'en-IE', 'nb-NO', 'en-GB'].filter(isEuropean)).toHaveLength(5)
  expect(['en', 'en-US', 'fr-CA', 'es-MX', 'pt-BR', 'ja'].filter(isEuropean)).toEqual([])

  const shop = await createShop()
  const readGaps = async () => (await ok(getDashboard({}, await shop.asSystem()))).lawGaps
  expect(await readLaw(shop)).toEqual({ features: [], pages: [], picture: null })
  expect(await readGaps()).toEqual([])

  await moveTo(shop, 'de-DE')
  expect((await readLaw(shop)).features).toEqual(LAW_FEATURES)
  await ok(saveLaw(shop, { features: { withdrawals: 'true', priorPrices: false, legalTexts: '' } }))
  expect((await readLaw(shop)).features).toEqual(LAW_FEATURES.filter((f) => f !== 'priorPrices'))
  expect(await readGaps()).toEqual([
    'No page is chosen for your terms.',
    'No page is chosen for your withdrawal notice.',
    'There is no picture or page for the legal-guarantee notice.',
    'Mail is not set up, so a buyer who withdraws gets no receipt.',
  ])

  await moveTo(shop, 'en-US')
  expect((await readLaw(shop)).features).toEqual(['withdrawals'])
  expect(await refused(saveLaw(shop, { pageIds: { terms: 999 } }))).toMatchObject([
    { path: ['pageIds', 'terms'] },
  ])
})

test('the confirmation holds the chosen pages as text, and only in Europe', async () => {
  const shop = await createShop()
  const sticker = await shop.findVariant('atom-sticker')
  async function order() {
    await ok(shop.place(await shop.fillCart([[sticker, 1]])))
    const where = { kind: 'orderConfirmation' }
    const { body } = await shop.db.mail.findFirstOrThrow({ where, orderBy: { id: 'desc' } })
    return body.map((block) => block.text ?? block.url).join('\n\n')
  }
  const changePage = async (form) => ok(changePages(form, await shop.asSystem()))
  const terms = await changePage({
    intent: 'create',
    title: 'Conditions',
    body: '<h2>Scope</h2><ol><li>Tea &amp; cake</li><li>See <a href="/pages/privacy">this</a></li></ol>',
  })
  const notice = await changePage({ intent: 'create', title: 'Notice', body: '14 days.\nReally.' })
  const png = await sharp({ create: { width: 40, height: 60, channels: 3, background: 'blue' } })
    .png()
    .toBuffer()
  await ok(
    saveLaw(shop, {
      pageIds: { terms: terms.id, withdrawal: String(notice.id) },
      guaranteePicture: { file: new File([png], 'notice.png') },
    }),
  )
  expect(await order()).not.toMatch(/Conditions|withdrawal|images/)

  await moveTo(shop, 'en-IE')
  const { pages, picture } = await readLaw(shop)
  expect(pages.map(({ slug }) => slug)).toEqual(['conditions', 'notice'])
  const { publicUrl } = await shop.asSystem()
  const mail = await order()
  expect(mail).toContain(
    `— Conditions —\n\nScope\n\n1. Tea & cake\n2. See this (${publicUrl}/pages/privacy)\n\n— Notice —\n\n14 days.\nReally.`,
  )
  expect(mail).toContain(`${publicUrl}/withdrawal?order=1002`)
  expect(mail).toContain(publicUrl + picture.src)

  await changePage({ intent: 'delete', id: terms.id })
  expect((await ok(getLawSettings({}, await shop.asSystem()))).gaps).toEqual([
    'No page is chosen for your terms.',
    'Mail is not set up, so a buyer who withdraws gets no receipt.',
  ])
})

test('a reduction is measured from the lowest price of 30 days, whoever wrote the prices', async () => {
  const travelTo = (day) => vi.setSystemTime(new Date(`2030-${day}T12:00Z`))
  travelTo('01-01')
  const shop = await createImportShop()
  const load = (row) => shop.load(['Handle,Title,Variant Price,Variant Compare At Price', row])
  await load('lamp,Lamp,100,120')
  const [lamp] = await shop.listVariants()
  expect(await look(shop, 'lamp')).toMatchObject({ price: 10_000, was: 12_000 })

  // This shop never asked 120.
  await moveTo(shop, 'de-DE')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 10_000, was: null })
  const { unannounced, gaps } = await ok(getLawSettings({}, await shop.asSystem()))
  expect(unannounced).toMatchObject({ count: 1, products: [{ name: 'Lamp' }] })
  expect(gaps.at(-1)).toContain('marked down')

  travelTo('03-01')
  await ok(updateVariant(shop, lamp, { price: '150', compareAtPrice: '' }))
  travelTo('03-10')
  await load('lamp,Lamp,80,150')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 8000, was: 10_000 })
  travelTo('06-01')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 8000, was: 10_000 })

  // A sale that starts and ends while no one looks still counts.
  const sale = (salePrice, from, to) => ({
    salePrice,
    saleStarts: { day: `2030-${from}` },
    saleEnds: { day: `2030-${to}` },
  })
  await ok(updateVariant(shop, lamp, { compareAtPrice: '', ...sale('60', '06-05', '06-06') }))
  travelTo('06-10')
  await ok(updateVariant(shop, lamp, sale('70', '06-20', '06-21')))
  const { variants } = await ok(getVariantsEditor({ id: lamp.productId }, await shop.asSystem()))
  expect(variants.rows[0].reduction).toEqual({ priorPrice: 6000, isShown: false })
  travelTo('06-20')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 7000, was: null })
  await ok(updateVariant(shop, lamp, sale('50', '07-01', '07-31')))
  travelTo('07-02')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 5000, was: 6000 })

  await moveTo(shop, 'de-DE', 'JPY')
  expect(await look(shop, 'lamp')).toMatchObject({ price: 50, was: null })
  travelTo('07-03')
  await ok(updateVariant(shop, lamp, { salePrice: '40' }))
  expect(await look(shop, 'lamp')).toMatchObject({ price: 40, was: 50 })

  travelTo('07-04')
  const halve = { direction: 'lower', unit: 'percent', by: 50, allPrices: true }
  const repricing = { intent: 'reprice', ids: [lamp.productId], ...halve }
  const { id } = await ok(previewBulkEdit(repricing, await shop.asSystem()))
  await ok(changeBulkEdit({ intent: 'apply', id }, await shop.asSystem()))
  expect(await look(shop, 'lamp')).toMatchObject({ price: 20, was: 40 })
})

test('unit prices and safety details are edited, shown in Europe, and survive a file', async () => {
  const shop = await createImportShop()
  const { warnings } = await shop.load([
    'URL handle,Title,Price,Unit price total measure,Unit price total measure unit,Unit price base measure,Unit price base measure unit',
    'oil,Oil,9.99,750.00,ML,1.00,L',
    'tea,Tea,3.49,250,g,1,l',
  ])
  expect(JSON.stringify(warnings)).toContain('The Unit Price columns are left out')
  const [oil, tea] = await shop.listVariants()
  expect(await look(shop, 'oil')).toMatchObject({ measure: null, safety: null })

  await moveTo(shop, 'fr-FR')
  const perLitre = { net: { value: 750, unit: 'ml' }, base: { value: 1, unit: 'l' }, price: 1332 }
  expect((await look(shop, 'oil')).measure).toEqual(perLitre)
  const { token: cartToken } = await ok(createCart({}, await shop.asVisitor()))
  const add = { intent: 'add', cartToken, variantId: oil.id, quantity: 2 }
  expect((await ok(changeCart(add, await shop.asVisitor()))).lines[0].measure).toEqual(perLitre)

  for (const [fields, field] of [
    [{ netQuantity: '1.500 g' }, 'netQuantity'],
    [{ netQuantity: '250 g', baseQuantity: '1 l' }, 'baseQuantity'],
  ]) {
    expect(await refused(updateVariant(shop, tea, fields))).toMatchObject([{ path: [field] }])
  }
  await ok(updateVariant(shop, tea, { netQuantity: '0,25KG', baseQuantity: '100g' }))
  const safety = {
    manufacturer: 'Example Ltd\n1 Example Street\nmaker@example.com',
    responsiblePerson: 'Exemple SARL, Paris',
    safetyInformation: '- Not for children under 3.',
  }
  await ok((await openDetails(shop, tea.productId)).save(safety))
  const shown = await look(shop, 'tea')
  expect(shown).toMatchObject({ measure: { price: 140 }, safety })

  const file = await shop.exportCsv()
  expect(await shop.load(file)).toMatchObject({ updated: 0 })
  await shop.load(['Handle,Variant Price', 'tea,3.49'])
  expect(await look(shop, 'tea')).toEqual(shown)
  const other = await createImportShop()
  await moveTo(other, 'fr-FR')
  await other.load(file)
  expect(await look(other, 'tea')).toEqual(shown)
})
