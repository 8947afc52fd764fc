import { type PlainDate, yearMonthOf } from 'kopeck/calendar';
import {
  type CodeFields,
  formatCode,
  formatUnderlying,
  type FutureMonth,
  type LongFields,
  type ShortFields,
} from 'kopeck/code-grammar';
import type { Contract } from './contract';
import { rulesOf } from './families/registry';
import type { PlacedSeries } from './placement/place';
import type { Placement } from './placement/placement';
import type { Slot } from './schedules/slot';

/** What a code says of one option within its series. */
export type OptionFields = Pick<CodeFields, 'type' | 'style' | 'premiumStyle' | 'strike'>;

export function longFields(
  { type, style, premiumStyle, strike }: OptionFields,
  asset: string,
  future: FutureMonth | null,
  date: PlainDate,
  format: LongFields['format'] = 'MOEX_LONG',
): LongFields {
  const { year, month } = yearMonthOf(date);
  const day = Number(date.slice(8));
  return { format, asset, type, style, premiumStyle, strike, future, year, month, day };
}

export function shortFields(
  { type, style, premiumStyle, strike }: OptionFields,
  asset: string,
  { year, month, week }: Slot,
): ShortFields {
  const yearDigit = year % 10;
  return { format: 'MOEX_SHORT', asset, type, style, premiumStyle, strike, month, yearDigit, week };
}

/** Null for a short code whose future is not known. */
export function underlyingOf({
  asset,
  future,
}: Pick<Placement, 'asset' | 'future'>): string | null {
  if (future) return formatUnderlying({ asset: asset.code, future });
  return rulesOf(asset.family).assetKind === 'FUTURE' ? null : (asset.underlying ?? asset.code);
}

/** The contract that a code's fields name within its series, in each of its spellings. */
export function contractOf(fields: CodeFields, series: PlacedSeries): Contract {
  const { asset, date, slot } = series;
  const longCode =
    series.hasLongCode && date
      ? formatCode(longFields(fields, asset.code, series.future, date))
      : null;
  const shortCode =
    slot && asset.shortCode ? formatCode(shortFields(fields, asset.shortCode, slot)) : null;
  const isTwelve = 'settlement' in fields;
  return {
    code:
      (fields.format === 'MOEX_LONG' && longCode) ||
      (fields.format === 'MOEX_SHORT' && shortCode) ||
      formatCode({ ...fields, asset: asset.code }),
    format: fields.format,
    longCode,
    shortCode,
    family: asset.family,
    asset: asset.code,
    underlying: underlyingOf(series),
    type: fields.type,
    style: fields.style,
    premiumStyle: fields.premiumStyle,
    settlement: isTwelve ? fields.settlement : rulesOf(asset.family).settlement,
    tradingMode: isTwelve ? fields.tradingMode : null,
    strike: fields.strike,
    expiry: series.expiry,
    terms: series.terms,
    knownTerms: series.knownTerms,
  };
}
