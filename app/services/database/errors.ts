const DEADLOCK_OR_SERIALISATION = ['40P01', '40001', 'P2034']

/** Whether the transaction only lost to another, so that running it again may work. */
export function isLostRace(error: unknown): boolean {
  return listCodes(error).some((code) => DEADLOCK_OR_SERIALISATION.includes(code))
}

/** The error's codes, from under the wrappers that `transaction`, Prisma and its adapter add. */
function listCodes(error: unknown): string[] {
  if (Array.isArray(error)) return error.flatMap(listCodes)
  if (typeof error !== 'object' || error === null) return []
  const read = (key: string): unknown => Reflect.get(error, key)
  return [
    ...['code', 'originalCode'].map(read).filter((code) => typeof code === 'string'),
    ...['list', 'meta', 'driverAdapterError', 'cause'].map(read).flatMap(listCodes),
  ]
}
