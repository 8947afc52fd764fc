import { useMemo, useSyncExternalStore } from 'react';

export const VIEWS = ['code', 'expiries', 'statement'] as const;
export type View = (typeof VIEWS)[number];
export type Params = Readonly<Record<string, string | undefined>>;

// The state lives after the `#`, as in `#/code?q=SiZ6`. That part of an address is never sent to
// the server, and needs no route there.

export function linkTo(view: View, params: Params = {}): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given as [string, string][]).toString();
  return `#/${view}${query && `?${query}`}`;
}

/** Changes the address with no entry in the history, as suits each key that is typed. */
export function replaceAddress(view: View, params: Params): void {
  history.replaceState(null, '', linkTo(view, params));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function useAddress(): { readonly view: View; readonly params: Params } {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => {
    const [, name, query] = /^#\/(\w+)\??(.*)/.exec(hash) ?? [];
    const view = VIEWS.find((each) => each === name) ?? 'code';
    return { view, params: Object.fromEntries(new URLSearchParams(query)) };
  }, [hash]);
}
