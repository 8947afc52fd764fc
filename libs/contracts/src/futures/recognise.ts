import { SUPPORTED_YEARS } from 'kopeck/calendar';
import { parseUnderlying } from 'kopeck/code-grammar';
import { parseFutureCode } from 'kopeck/internal/code-grammar';
import type { AssetRegistry } from '../reference/asset-registry';

/** True for a future, a perpetual or a spread, wrapped or not: `decodeFuture` is the one to ask. */
export const isFutureCode = (text: string): boolean => parseFutureCode(text) !== undefined;

/**
 * Whether a text that may also be an asset's code names a future. A known asset's name wins, and
 * so does a new name that merely looks like a future's code, as `ABH5` and `ABCDF` do.
 */
export function namesFuture(text: string, assets: AssetRegistry): boolean {
  const fields = parseFutureCode(text);
  const name = parseUnderlying(text)?.asset;
  if (!fields) return false;
  if (fields.kind === 'LONG' || fields.kind === 'SPREAD' || name === undefined) return true;
  if (assets.named(name).length > 0) return false;
  return fields.kind === 'PERPETUAL'
    ? /RUBF$/i.test(name) || assets.named(name.slice(0, -1)).length > 0
    : assets.withShortCode(name.slice(0, 2)).length > 0;
}

/** Tells `SBRF`, its short code `SR` and its share `SBER`, none of which is one future. */
export function assetWithoutMonth(
  text: string,
  assets: AssetRegistry,
): { name: string; asset: string } | undefined {
  const typed = parseUnderlying(text);
  if (!typed || typed.future) return undefined;
  const name = typed.asset;
  const asset =
    assets.find('FUTURE', name) ??
    assets.findShort('FUTURE', name, SUPPORTED_YEARS.last) ??
    assets.futureOnShare(name);
  return asset && { name, asset: asset.code };
}
