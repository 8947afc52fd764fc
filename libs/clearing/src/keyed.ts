/** A map's value, made on first use. */
export function obtain<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as Value;
  const value = make(key);
  map.set(key, value);
  return value;
}

/** By UTF-16 code units, so that no locale changes an order. Null comes first. */
export function compareText(a: string | null, b: string | null): number {
  if (a === b) return 0;
  return a === null || (b !== null && a < b) ? -1 : 1;
}

/** A map's values in the order of its keys. */
export function inKeyOrder<Value>(map: ReadonlyMap<string | null, Value>): Value[] {
  if (map.size < 2) return [...map.values()];
  return [...map.keys()].sort(compareText).map((key) => map.get(key) as Value);
}
