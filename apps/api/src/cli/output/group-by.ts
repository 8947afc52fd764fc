/** The items under their keys, both in the order in which they came. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const inKeyOrder = <Value>(groups: ReadonlyMap<string, Value>): Value[] =>
  [...groups.keys()].sort().map((key) => groups.get(key) as Value);
