import type { Memory, Remember, Source } from '~/business/core/ports/memory'

/** One with a `productId` outlives changes to everything but that product. */
export type Entry = { value: unknown; productId?: number }

export interface Shelf {
  get: (key: string) => Entry | undefined
  set: (key: string, entry: Entry) => unknown
}

const numbers = new WeakMap<object, number>()
let lastNumber = 0

/** By the function itself: two can share a name. JSON would make `undefined` and `null` alike. */
function toKey(read: object, args: unknown[]): string {
  if (!numbers.has(read)) numbers.set(read, ++lastNumber)
  return `${numbers.get(read)} ${args.map((arg) => String(JSON.stringify(arg))).join()}`
}

/** Calls a function only where the shelf lacks its answer. Calls that miss together share one read. */
export function rememberOn(shelf: Shelf, stores: Omit<Source, 'remember'>): Memory {
  const reading = new Map<string, Promise<Entry>>()

  async function keep(key: string, read: Promise<Entry>): Promise<Entry> {
    const entry = await read.finally(() => reading.delete(key))
    shelf.set(key, entry)
    return entry
  }

  async function recall<Data>(key: string, read: () => Promise<Entry>): Promise<Data> {
    const known = shelf.get(key)
    if (known) return known.value as Data
    const pending = reading.get(key) ?? keep(key, read())
    reading.set(key, pending)
    return (await pending).value as Data
  }

  const remember: Remember = (read, ...args) =>
    recall(toKey(read, args), async () => ({ value: await read({ ...stores, remember }, ...args) }))

  const rememberProduct: Memory['rememberProduct'] = (read, ...args) =>
    recall(toKey(read, args), async () => {
      const value = await read(stores, ...args)
      return { value, productId: value?.id }
    })

  return { remember, rememberProduct }
}
