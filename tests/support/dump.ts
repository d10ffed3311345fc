import { Prisma } from '~/generated/sqlite/client'

/** Worked out from the other tables, by triggers or by background work at a time of its own. */
const DERIVED = ['Revision', 'ProductChange', 'CustomerChange', 'Customer']

const toText = (row) =>
  JSON.stringify(row, (_, value) => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
    // PostgreSQL does not keep the order of keys in JSON.
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value
  })

/** Every row of every model, as the shop reads it, in a form that can be compared across databases. */
export async function dumpShop({ db }) {
  const dump = {}
  for (const model of Object.keys(Prisma.ModelName).filter((name) => !DERIVED.includes(name))) {
    const rows = await db[model[0].toLowerCase() + model.slice(1)].findMany()
    dump[model] = rows.map(toText).sort()
  }
  return dump
}
