import { Prisma } from '~/generated/sqlite/client'

const toText = (row) =>
  JSON.stringify(row, (_, value) => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
    // PostgreSQL does not keep the order of keys in JSON.
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value
  })

/** Every row of every model, as the shop reads it, in a form that can be compared across databases. */
export async function dumpShop({ db }) {
  const dump = {}
  for (const model of Object.keys(Prisma.ModelName).filter(
    (name) => !['Revision', 'ProductChange', 'CustomerChange'].includes(name),
  )) {
    const rows = await db[model[0].toLowerCase() + model.slice(1)].findMany()
    dump[model] = rows.map(toText).sort()
  }
  return dump
}
