import { formatUnderlying, type LongFields, type ShortFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { rulesOf } from '../families/registry';
import { isSameFuture } from '../placement/place-long';
import type { AssetRecord } from '../reference/asset';
import { kindOf } from '../reference/asset-registry';
import { type ReferenceData, timetableOf } from '../reference/reference-data';
import { longFields, type OptionFields, shortFields } from '../spell';
import type { Draft } from './draft';

/** Fits a draft to a Moscow Exchange format. What does not fit is caught on the way back. */
export function moexFields(
  draft: Draft,
  format: (LongFields | ShortFields)['format'],
  data: ReferenceData,
  report: Report,
): LongFields | ShortFields | undefined {
  const { underlying, date, type, strike } = draft;
  const { future } = underlying;
  const asset = data.assets.findOrAssume(future ? 'FUTURE' : 'SECURITY', underlying.asset);
  const { style, money } = rulesOf(asset.family);
  const usual: OptionFields = { type, strike, style, premiumStyle: money.premiumStyle };

  if (format !== 'MOEX_SHORT') {
    return longFields({ ...usual, style: draft.style ?? style }, asset.code, future, date, format);
  }
  // Only a short code has a letter for the old upfront options on futures.
  const premiumStyle = (future && draft.premiumStyle) ?? usual.premiumStyle;
  return short(draft, { ...usual, premiumStyle }, asset, data, report);
}

function short(
  { underlying, date }: Draft,
  option: OptionFields,
  asset: AssetRecord,
  data: ReferenceData,
  report: Report,
): ShortFields | undefined {
  const { code, shortCode } = asset;
  if (shortCode === null) {
    const message = `No short code is known for the ${kindOf(asset).toLowerCase()} ${code}. Use MOEX_LONG, or add the asset to the reference data. A future is named with its month, as in RTS-12.26.`;
    return report.error('UNKNOWN_ASSET', ['underlying'], message);
  }
  const entry = timetableOf(asset, data)?.entryOn(date);
  if (!entry) {
    const message = `No series of ${code} is known to end on ${date}, and a short code names a series, not a date. Use MOEX_LONG, or add the date to the reference data.`;
    return report.error('INVALID_INPUT', ['lastTradingDay'], message);
  }
  if (!isSameFuture(entry.future, underlying.future)) {
    const own = formatUnderlying({ asset: code, future: entry.future });
    const message = `The short code of ${date} means an option on ${own}. Use MOEX_LONG for another future.`;
    return report.error('INVALID_INPUT', ['underlying'], message);
  }
  if (data.assets.findShort(kindOf(asset), shortCode, entry.slot.year) !== asset) {
    const message = `In ${entry.slot.year} the short code ${shortCode} does not mean ${code}. Use MOEX_LONG.`;
    return report.error('INVALID_INPUT', ['underlying'], message);
  }
  return shortFields(option, shortCode, entry.slot);
}
