import { type CodeFormat, formatUnderlying, type FutureMonth } from 'kopeck/code-grammar';
import { Report, type Result, success } from 'kopeck/outcome';
import { placeFuture } from '../futures/place-future';
import { namesFuture } from '../futures/recognise';
import type { AssetRecord } from '../reference/asset';
import { findOrAssume, parseAssetCode } from '../reference/find-asset';
import type { ReferenceData } from '../reference/reference-data';
import { readUnderlying } from '../terms';

/** What an option is to be written on. */
export interface Underlying {
  readonly asset: AssetRecord;
  readonly future: FutureMonth | null;
}

/** Finds what a text names, among the things that a format can be on. */
export function findUnderlying(
  text: string,
  format: CodeFormat,
  referenceYear: number,
  data: ReferenceData,
): Result<Underlying> {
  const { assets } = data;
  const report = new Report();
  const parsed = readUnderlying(text);
  const isMoex = format.startsWith('MOEX');
  if (isMoex && !(parsed.ok && parsed.value.future) && namesFuture(text, assets)) {
    const placed = report.take(placeFuture(text, referenceYear, data));
    return report.finish(placed && { asset: placed.asset, future: placed.month });
  }
  if (!parsed.ok) return parsed;

  const { future } = parsed.value;
  if (isMoex) {
    const asset = report.take(
      findOrAssume(future ? 'FUTURE' : 'SECURITY', parsed.value.asset, assets),
    );
    return report.finish(asset && { asset, future });
  }
  const kind = format === 'INDEX_12' ? 'INDEX' : 'COMMODITY';
  const name = formatUnderlying(parsed.value);
  const index = kind === 'INDEX' ? assets.named(name).find((asset) => asset.underlying) : undefined;
  const prefix = index ? success(index.code) : parseAssetCode(name, kind);
  return prefix.ok ? success({ asset: assets.findOrAssume(kind, prefix.value), future }) : prefix;
}
