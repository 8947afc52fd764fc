import { formatUnderlying, type LongFields, type ShortFields } from 'kopeck/code-grammar';
import { decimalOf } from 'kopeck/decimal';
import type { Report } from 'kopeck/outcome';
import { strikeBelowZero } from '../decisions/check-fit';
import { rulesOf } from '../families/registry';
import { isSameFuture } from '../placement/place-long';
import { kindOf } from '../reference/asset-registry';
import { type ReferenceData, timetableOf } from '../reference/reference-data';
import { longFields, type OptionFields, shortFields } from '../spell';
import type { Draft } from './draft';
import * as reasons from './reasons';

/** No currency costs as many roubles, and the futures on the dollar and the euro cost more. */
const RATE_CEILING = 1000;

/** Fits a draft to a Moscow Exchange format. What does not fit is caught on the way back. */
export function moexFields(
  draft: Draft,
  format: (LongFields | ShortFields)['format'],
  data: ReferenceData,
  report: Report,
): LongFields | ShortFields | undefined {
  const { asset, future, date, type, strike } = draft;
  const { style, money } = rulesOf(asset.family);
  const usual: OptionFields = { type, strike, style, premiumStyle: money.premiumStyle };
  checkStrike(draft, report);

  if (format !== 'MOEX_SHORT') {
    return longFields({ ...usual, style: draft.style ?? style }, asset.code, future, date, format);
  }
  // Only a short code has a letter for the old upfront options on futures.
  const premiumStyle = (future && draft.premiumStyle) ?? usual.premiumStyle;
  return short(draft, { ...usual, premiumStyle }, data, report);
}

/** Commodity futures have been priced below zero, and their options struck there. */
function checkStrike({ asset: { code, nature }, future, strike }: Draft, report: Report): void {
  const values = { asset: code, strike };
  const value = decimalOf(strike);
  if (!future && value.lt(0)) {
    report.error('INVALID_INPUT', ['strike'], strikeBelowZero(values));
  } else if (value.lte(0) && nature !== 'COMMODITY') {
    report.warn('IMPLAUSIBLE', reasons.strikeUnlikely(values), ['strike']);
  } else if (!future && nature === 'CURRENCY' && value.gte(RATE_CEILING)) {
    report.warn('IMPLAUSIBLE', reasons.strikeOfFuture(values), ['strike']);
  }
}

function short(
  { asset, future, date }: Draft,
  option: OptionFields,
  data: ReferenceData,
  report: Report,
): ShortFields | undefined {
  const { code, shortCode } = asset;
  if (shortCode === null) {
    return report.error('UNKNOWN_ASSET', ['underlying'], reasons.noShortCode({ asset: code }));
  }
  const entry = timetableOf(asset, data)?.entryOn(date);
  if (!entry) {
    return report.error(
      'INVALID_INPUT',
      ['lastTradingDay'],
      reasons.noSeriesOnDay({ asset: code, date }),
    );
  }
  if (!isSameFuture(entry.future, future)) {
    const own = formatUnderlying({ asset: code, future: entry.future });
    return report.error(
      'INVALID_INPUT',
      ['underlying'],
      reasons.otherFuture({ date, future: own }),
    );
  }
  const { year } = entry.slot;
  if (data.assets.findShort(kindOf(asset), shortCode, year) !== asset) {
    return report.error(
      'INVALID_INPUT',
      ['underlying'],
      reasons.shortCodeOfOther({ year, shortCode, asset: code }),
    );
  }
  return shortFields(option, shortCode, entry.slot);
}
