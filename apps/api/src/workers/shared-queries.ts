import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Store } from '../execution/text-store';

// Persisted queries are kept by the main thread alone, so a hash that one request registered serves
// the next, whichever thread answers it.

export type StoreMessage =
  | { readonly key: string; readonly query: string }
  | { readonly key: string; readonly replyTo: MessagePort };

/** The main thread's store, as a worker sees it. */
export function remoteStore(main: MessagePort): Store<string> {
  return {
    async get(key) {
      const { port1, port2: replyTo } = new MessageChannel();
      main.postMessage({ key, replyTo } satisfies StoreMessage, [replyTo]);
      const [{ query }] = await once(port1, 'message');
      port1.close();
      return query;
    },
    set: async (key, query) => main.postMessage({ key, query } satisfies StoreMessage),
    // Apollo never deletes a persisted query.
    delete: async () => false,
  };
}

export async function serveStore(store: Store<string>, message: StoreMessage): Promise<void> {
  if ('query' in message) return store.set(message.key, message.query);
  message.replyTo.postMessage({ query: await store.get(message.key) });
}
