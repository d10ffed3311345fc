/** Groups items in the order that they come, leaving out those without a key. */
export function groupBy<Item>(
  items: Iterable<Item>,
  getKey: (item: Item) => string | null | undefined,
): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>()
  for (const item of items) {
    const key = getKey(item)
    if (key === null || key === undefined) continue
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Keeps the first item with each key. */
export function uniqueBy<Item>(items: Item[], getKey: (item: Item) => string): Item[] {
  return [...groupBy(items, getKey).values()].map(([first]) => first)
}

export function splitIntoBatches<T>(items: T[], size = 500): T[][] {
  const length = Math.ceil(items.length / size)
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size))
}
