import { LRUCache } from 'lru-cache';

/** A cache as Apollo wants one. */
export interface Store<Value> {
  get(key: string): Promise<Value | undefined>;
  set(key: string, value: Value): Promise<void>;
  delete(key: string): Promise<boolean>;
}

/** A cache that holds at most `characters` of query text. */
export function storeOf<Value extends object | string>(
  characters: number,
  textOf: (value: Value) => string,
): Store<Value> {
  const cache = new LRUCache<string, Value>({
    max: 1000,
    maxSize: characters,
    sizeCalculation: (value) => textOf(value).length + 1,
  });
  return {
    get: async (key) => cache.get(key),
    set: async (key, value) => void cache.set(key, value),
    delete: async (key) => cache.delete(key),
  };
}
