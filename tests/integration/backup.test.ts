import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listCustomers } from '~/business/admin/customers'
import { listProducts } from '~/business/catalog'
import { backUp, restore } from '~/services/backup'
import { listMigrations } from '~/services/database/migrations'
import { withClient } from '~/services/database/postgresql-pool'
import { addUser } from '../support/accounts'
import { callApi, fillStickerCart, place } from '../support/api-shopper'
import { checkBooks, countUnits } from '../support/books'
import { createDatabase, onPostgres } from '../support/database'
import { dumpShop } from '../support/dump'
import { runCommand, startServer } from '../support/server'
import { createShop, ok } from '../support/shop'

async function createEnv(postgres = onPostgres) {
  const { env, remove } = await createDatabase({ postgres })
  onTestFinished(remove)
  return env
}

const createFileName = async () => join((await createEnv(false)).DATA_DIR, 'shop.backup')

async function sell(shop, slug = 'atom-sticker', paymentMethod = 'test') {
  return ok(shop.place(await shop.fillCart([[await shop.findVariant(slug), 1]]), { paymentMethod }))
}

async function backUpDemo() {
  const shop = await createShop()
  await sell(shop)
  const file = await createFileName()
  await backUp(file, shop.config)
  return { shop, file }
}

function changeFile(file, script) {
  new Sqlite(file).exec(script).close()
}

const DIRECTIONS = onPostgres
  ? [
      ['SQLite', 'PostgreSQL'],
      ['PostgreSQL', 'SQLite'],
      ['PostgreSQL', 'PostgreSQL'],
    ]
  : [['SQLite', 'SQLite']]

test.each(DIRECTIONS)('from %s into %s, nothing is lost and selling goes on', async (from, to) => {
  const shop = await createShop({ env: await createEnv(from === 'PostgreSQL') })
  await addUser(shop, 'owner', { name: '007', createdAt: new Date('2024-02-29T23:59:59.100Z') })
  await shop.addProduct('dear', { name: `Crème 李 🧪 "it's" \\N $1`, price: 999_999_999_999 })
  await sell(shop, 'dear')
  // Unpaid, since an order with an invoice cannot be deleted.
  await sell(shop, 'atom-sticker', 'manual')
  await shop.write(async (db) => {
    await db.order.delete({ where: { id: 2 } })
    await db.image.create({ data: { id: 'picture', width: 1, data: randomBytes(100_000) } })
    const pages = Array.from({ length: 450 }, (_, n) => ({ slug: `${n}`, title: '1e3', body: '' }))
    await db.page.createMany({ data: pages })
    // Categories that are older than their parents, one by several batches.
    const shelves = pages.map(({ slug }) => ({ slug, name: slug }))
    const [first, ...later] = await db.category.createManyAndReturn({ data: shelves })
    await db.category.update({ where: { id: 1 }, data: { parentId: first.id } })
    await db.category.update({ where: { id: first.id }, data: { parentId: later.at(-1).id } })
  })
  const findCustomers = async (from) =>
    (await ok(listCustomers({ q: 'shopper' }, await from.asSystem()))).customers
  const [{ id, email }] = await findCustomers(shop)
  const file = await createFileName()
  await backUp(file, shop.config)
  expect(readdirSync(dirname(file))).toEqual(['shop.backup'])

  const copy = await createShop({ demo: false, env: await createEnv(to === 'PostgreSQL') })
  await copy.asVisitor()
  await restore(file, copy.config)
  expect(readdirSync(dirname(file))).toEqual(['shop.backup'])
  expect(await dumpShop(copy)).toEqual(await dumpShop(shop))
  expect(await findCustomers(copy)).toMatchObject([{ id, email, orderCount: 1 }])

  const context = await copy.asVisitor()
  expect(context.shop.name).toBe('Molecule Shop')
  expect(await ok(listProducts({ q: 'creme' }, context))).toMatchObject({ total: 1 })
  const { createdAt } = await shop.db.user.findFirst()
  expect(await copy.db.user.count({ where: { createdAt } })).toBe(1)
  const cart = await copy.fillCart([[await copy.findVariant('atom-sticker'), 1]])
  // The deleted order was 1002.
  expect(await ok(copy.place(cart, { paymentMethod: 'manual' }))).toMatchObject({ number: 1003 })
})

test('the commands copy a shop that is selling, as it was at one moment', async () => {
  const env = await createEnv()
  const server = await startServer('demo', { ...env, RATE_LIMIT: 'off' })
  onTestFinished(() => server.stop())
  const units = await countUnits(env)
  const buy = async () => place(server, await fillStickerCart(server, { code: '10OFF' }))
  const { data: before } = await buy()

  const file = await createFileName()
  let isSelling = true
  const selling = Array.from({ length: 3 }, async () => {
    while (isSelling) expect((await buy()).status).toBe(200)
  })
  const backup = await runCommand(['backup', file], env)
  isSelling = false
  await Promise.all(selling)
  expect(backup).toMatchObject({ code: 0, stderr: '' })
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600)
  expect((await callApi(server, `orders/${before.token}`)).status).toBe(200)

  const target = await createEnv()
  expect(await runCommand(['restore', file], target)).toMatchObject({ code: 0, stderr: '' })
  expect(await checkBooks(target, units)).toEqual([])
  const { db } = await createShop({ demo: false, env: target })
  expect(await db.order.count({ where: { token: before.token } })).toBe(1)
})

describe('refusals', () => {
  test('where there is no shop, a backup fails and creates nothing', async () => {
    const { env, remove } = await createDatabase({ migrated: false })
    onTestFinished(remove)
    const { code, stdout, stderr } = await runCommand(['backup', 'shop.backup'], env)
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
    expect(stderr).toMatch(onPostgres ? /no shop in the database shop_/ : /no shop in .*DATA_DIR/)

    const file = join(env.DATA_DIR, 'shop.backup')
    await expect(backUp(file, { ...env, DATA_DIR: join(env.DATA_DIR, 'data') })).rejects.toThrow(
      /no shop/,
    )
    expect(readdirSync(env.DATA_DIR)).toEqual([])
    if (onPostgres) {
      const tables = "SELECT FROM pg_tables WHERE schemaname = 'public'"
      expect((await withClient(env.DATABASE_URL, (client) => client.query(tables))).rowCount).toBe(
        0,
      )
    } else {
      writeFileSync(join(env.DATA_DIR, 'shop.sqlite'), '')
      await expect(backUp(file, env)).rejects.toThrow(/no shop/)
      expect(statSync(join(env.DATA_DIR, 'shop.sqlite')).size).toBe(0)
    }
  })

  test('a backup replaces no file, and a restore no shop', async () => {
    const { shop, file } = await backUpDemo()
    const [bytes, rows] = [readFileSync(file), await dumpShop(shop)]
    await expect(backUp(file, shop.config)).rejects.toThrow(/already exists/)
    await expect(backUp(join(`${file}s`, 'a'), shop.config)).rejects.toThrow(/Cannot write.*ENOENT/)
    await expect(restore(file, shop.config)).rejects.toThrow(/not empty/)
    expect(readFileSync(file).equals(bytes)).toBe(true)
    expect(await dumpShop(shop)).toEqual(rows)
  })

  test('a file that is missing, foreign, cut short, damaged or newer restores nothing', async () => {
    const { file } = await backUpDemo()
    const bytes = readFileSync(file)
    const target = await createShop({ demo: false })
    const empty = await dumpShop(target)
    async function expectRefused(content, script, message) {
      writeFileSync(file, content)
      if (script) changeFile(file, script)
      await expect(restore(file, target.config)).rejects.toThrow(message)
      expect(await dumpShop(target)).toEqual(empty)
    }

    await expect(restore(`${file}s`, target.config)).rejects.toThrow(/Cannot read.*ENOENT/)
    await expectRefused('', null, /not a backup/)
    await expectRefused('Handle,Title\n'.repeat(50), null, /not a backup/)
    await expectRefused('', 'CREATE TABLE other (a)', /not a backup/)
    await expectRefused(bytes.subarray(0, -1), null, /cut short/)
    await expectRefused(Buffer.from(bytes).fill(7, 40_960, 81_920), null, /damaged/)
    await expectRefused(
      bytes,
      `INSERT INTO "_prisma_migrations" ("id", "checksum", "migration_name") VALUES ('1', '', '9_later')`,
      /newer release/,
    )
    // This one fails late, after most tables have been filled.
    await expectRefused(
      bytes,
      'PRAGMA foreign_keys = OFF; UPDATE "Payment" SET "orderId" = 99',
      /foreign key/i,
    )
  })
})

test('a backup from an earlier release is upgraded on its way in, and is itself left alone', async () => {
  const { file: model } = await backUpDemo()
  const earlier = listMigrations('sqlite').slice(0, 2)
  const file = await createFileName()
  const applicationId = readFileSync(model).readUInt32BE(68)
  changeFile(
    file,
    `${earlier.map(({ sql }) => sql).join('\n')}
    ATTACH '${model}' AS model;
    CREATE TABLE "_prisma_migrations" AS SELECT * FROM model."_prisma_migrations"
      WHERE "migration_name" <= '${earlier[1].name}';
    UPDATE main."Shop" SET "name" = 'From before';
    PRAGMA application_id = ${applicationId}`,
  )
  const bytes = readFileSync(file)
  const target = await createShop({ demo: false })
  await restore(file, target.config)
  expect(await target.db.shop.findMany()).toMatchObject([{ name: 'From before' }])
  expect(readFileSync(file).equals(bytes)).toBe(true)
})
