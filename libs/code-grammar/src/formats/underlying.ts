import type { FutureMonth } from '../fields';
import { normalize } from '../normalize';

/** What an option is written on: a future (`RTS-12.26`), or anything else by its code (`SBER`). */
export interface UnderlyingFields {
  readonly asset: string;
  readonly future: FutureMonth | null;
}

export const FUTURE_CODE = /[A-Z0-9]{1,12}-(?:1[0-2]|0?[1-9])\.\d\d/;
export const SECURITY_CODE = /[A-Z0-9]{1,12}(?:-[A-Z]{1,4})?/;

const UNDERLYING = new RegExp(`^(?:${FUTURE_CODE.source}|${SECURITY_CODE.source})$`, 'i');

export const twoDigits = (value: number): string => String(value % 100).padStart(2, '0');

/** From text that one of the two patterns has matched. */
export function readUnderlying(text: string): UnderlyingFields {
  const point = text.indexOf('.');
  if (point < 0) return { asset: text, future: null };
  const dash = text.indexOf('-');
  const month = Number(text.slice(dash + 1, point));
  const year = 2000 + Number(text.slice(point + 1));
  return { asset: text.slice(0, dash), future: { year, month } };
}

/** Reads an underlying as people type it. Undefined when it is neither kind of code. */
export function parseUnderlying(input: string): UnderlyingFields | undefined {
  const text = normalize(input)?.code;
  return text !== undefined && UNDERLYING.test(text) ? readUnderlying(text) : undefined;
}

export function formatUnderlying({ asset, future }: UnderlyingFields): string {
  return future ? `${asset}-${future.month}.${twoDigits(future.year)}` : asset;
}
