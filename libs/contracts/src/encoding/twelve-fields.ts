import { yearMonthOf } from 'kopeck/calendar';
import type { TwelveFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';
import type { Draft } from './draft';
import { dayClosed, dayHasNoLetter, indexStrikeIsZero, notFiveDigits } from './reasons';

/** Fits a draft to a twelve-character format. */
export function twelveFields(
  draft: Draft,
  format: TwelveFields['format'],
  data: ReferenceData,
  report: Report,
): TwelveFields | undefined {
  const { asset, date, strike } = draft;
  const isIndex = format === 'INDEX_12';
  if (isIndex && strike !== '0') {
    report.error('INVALID_INPUT', ['strike'], indexStrikeIsZero);
  } else if (!/^\d{1,5}$/.test(strike)) {
    report.error('INVALID_INPUT', ['strike'], notFiveDigits({ strike }));
  }

  const { year, month } = yearMonthOf(date);
  const place = weekAndDayOf(date, calendarOf(asset.family, data));
  if (!place) return report.error('INVALID_INPUT', ['lastTradingDay'], dayClosed({ date }));
  if (!hasLetters(place)) {
    return report.error('INVALID_INPUT', ['lastTradingDay'], dayHasNoLetter({ date, ...place }));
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
