import { yearMonthOf } from 'kopeck/calendar';
import { formatUnderlying, type TwelveFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { parseAssetCode } from '../reference/find-asset';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';
import type { Draft } from './draft';

/** Fits a draft to a twelve-character format. */
export function twelveFields(
  draft: Draft,
  format: TwelveFields['format'],
  data: ReferenceData,
  report: Report,
): TwelveFields | undefined {
  const { date, strike } = draft;
  const isIndex = format === 'INDEX_12';
  const kind = isIndex ? 'INDEX' : 'COMMODITY';

  const name = formatUnderlying(draft.underlying);
  const index = isIndex ? data.assets.named(name).find((asset) => asset.underlying) : undefined;
  const prefix = index?.code ?? report.take(parseAssetCode(name, kind), ['underlying']);
  const asset = data.assets.findOrAssume(kind, prefix ?? '');

  if (isIndex && strike !== '0') {
    const message = 'The strike of an IUSD2 option is zero (clause 2.2). Leave it out.';
    report.error('INVALID_INPUT', ['strike'], message);
  } else if (!/^\d{1,5}$/.test(strike)) {
    const message = `The code has five digits for its strike, so ${strike} cannot be written. Give a whole number from 0 to 99999.`;
    report.error('INVALID_INPUT', ['strike'], message);
  }

  const { year, month } = yearMonthOf(date);
  const place = weekAndDayOf(date, calendarOf(asset.family, data));
  if (!place) {
    const message = `${date} is not a trading day, and the code can name only those.`;
    return report.error('INVALID_INPUT', ['lastTradingDay'], message);
  }
  if (!hasLetters(place)) {
    const message = `${date} is trading day ${place.day} of week ${place.week}, and the code has letters for only five of each.`;
    return report.error('INVALID_INPUT', ['lastTradingDay'], message);
  }

  // An index code has one kind of option only. A draft of another kind is caught on the way back.
  const kindOfOption: Partial<Draft> = isIndex ? {} : draft;
  return {
    format,
    asset: asset.code,
    strike,
    month,
    yearDigit: year % 10,
    ...place,
    type: kindOfOption.type ?? 'CALL',
    style: kindOfOption.style ?? 'EUROPEAN',
    premiumStyle: kindOfOption.premiumStyle ?? 'UPFRONT',
    settlement: kindOfOption.settlement ?? 'CASH',
    tradingMode: kindOfOption.tradingMode ?? null,
  };
}
