import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { onPostgres } from '../support/database'
import { createShop } from '../support/shop'

const addPage = (db, slug) => db.page.create({ data: { slug, title: slug, body: '' } })
const listPages = async ({ db }) =>
  (await db.page.findMany({ orderBy: { slug: 'asc' } })).map(({ slug }) => slug)

function createGate() {
  let open
  return { opened: new Promise((resolve) => (open = resolve)), open }
}

test('a rollback neither leaks into another request nor undoes it', async () => {
  const shop = await createShop({ demo: false })
  const [written, mayFail] = [createGate(), createGate()]
  const doomed = shop.write(async (db) => {
    await addPage(db, 'doomed')
    written.open()
    await mayFail.opened
    throw new Error('Roll back')
  })
  await written.opened
  const kept = shop.write((db) => addPage(db, 'kept'))
  expect(await listPages(shop)).not.toContain('doomed')
  await sleep(20)
  mayFail.open()
  await expect(doomed).rejects.toThrow('Roll back')
  await kept
  expect(await listPages(shop)).toEqual(['kept'])
})

test('the reader cannot write', async () => {
  const shop = await createShop({ demo: false })
  await expect(addPage(shop.db, 'a')).rejects.toThrow(/read.?only/)
  await expect(shop.database.select('DELETE FROM "Shop" RETURNING "id"')).rejects.toThrow(
    /read.?only/,
  )
})

test('a writer kept past its transaction cannot write, not even during another', async () => {
  const shop = await createShop({ demo: false })
  let kept
  await shop.write(async (db) => void (kept = db))
  await expect(addPage(kept, 'after')).rejects.toThrow(/Transaction/)
  await shop.write(() => expect(addPage(kept, 'during')).rejects.toThrow(/Transaction/))
  expect(await listPages(shop)).toEqual([])
})

test('a query that is still running when its transaction fails writes nothing', async () => {
  const shop = await createShop({ demo: false })
  const zone = await shop.write((db) =>
    db.shippingZone.create({ data: { name: 'Zone', countries: [] } }),
  )
  // Each nested create is a statement of its own.
  const methods = { create: Array(20).fill({ name: 'Post', price: 1 }) }
  for (const turns of [0, 5, 20, 50, 100, 200, 400]) {
    let running
    const doomed = shop.write(async (db) => {
      const change = { where: { id: zone.id }, data: { methods }, include: { methods: true } }
      running = Promise.allSettled([
        db.shippingZone.update(change),
        db.shippingZone.create({ data: { name: 'Stray', countries: [], methods } }),
      ])
      for (let turn = 0; turn < turns; turn++) await null
      throw new Error('Roll back')
    })
    const next = shop.write(() => sleep(5))
    await expect(doomed).rejects.toThrow('Roll back')
    await Promise.all([next, running])
  }
  expect(await shop.db.shippingMethod.count()).toBe(0)
  expect(await shop.db.shippingZone.count()).toBe(1)
})

test('a transaction that swallowed a failed statement is acknowledged only if it was saved', async () => {
  const shop = await createShop({ demo: false })
  const [outcome] = await Promise.allSettled([
    shop.write(async (db) => {
      await addPage(db, 'a')
      await addPage(db, 'a').catch(() => undefined)
    }),
  ])
  expect(await listPages(shop)).toEqual(outcome.status === 'fulfilled' ? ['a'] : [])
  await shop.write((db) => addPage(db, 'b'))
})

test.runIf(onPostgres)('a real deadlock is retried', async () => {
  const shop = await createShop({ demo: false })
  await shop.write((db) => Promise.all([addPage(db, 'a'), addPage(db, 'b')]))
  const locked = { a: createGate(), b: createGate() }
  let attempts = 0
  const touch = (db, slug) =>
    db.page.updateMany({ where: { slug }, data: { version: { increment: 1 } } })
  const cross = (first, second) =>
    shop.write(async (db) => {
      attempts++
      await touch(db, first)
      locked[first].open()
      await locked[second].opened
      await touch(db, second)
    })
  await Promise.all([cross('a', 'b'), cross('b', 'a')])
  expect(attempts).toBeGreaterThan(2)
  expect(await shop.db.page.findMany()).toMatchObject([{ version: 3 }, { version: 3 }])
})

test('of transactions that arrive together, only those that fail are lost', async () => {
  const shop = await createShop({ demo: false })
  const outcomes = await Promise.allSettled(
    ['a', 'b', 'c', 'd', 'e'].map(async (slug, index) => {
      await shop.write(async (db) => {
        await db.page.create({ data: { slug, title: slug, body: '' } })
        if (index % 2 === 1) throw new Error('No')
      })
      // The reader sees only what is committed.
      return shop.db.page.count({ where: { slug } })
    }),
  )
  expect(outcomes.map(({ value }) => value)).toEqual([1, undefined, 1, undefined, 1])
  expect(await shop.db.page.count()).toBe(3)
})

test.runIf(!onPostgres).each([
  ['is rolled back under them', 'INSERT OR ROLLBACK INTO "Revision" ("id") VALUES (1)'],
  ['cannot commit', `INSERT INTO "SavedAddress" ("userId", "address") VALUES (404, '{}')`],
])('when their shared transaction %s, none is acknowledged', async (_, sql) => {
  const shop = await createShop({ demo: false })
  const addPage = (slug) =>
    shop.write((db) => db.page.create({ data: { slug, title: slug, body: '' } }))
  const outcomes = await Promise.allSettled([
    addPage('lost'),
    shop.write(async (db) => {
      await db.$executeRawUnsafe('PRAGMA defer_foreign_keys = ON')
      await db.$executeRawUnsafe(sql)
    }),
  ])
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected'])
  await addPage('later')
  expect(await shop.db.page.findMany()).toMatchObject([{ slug: 'later' }])
})
