import type { Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure, Report, type Result, success } from 'kopeck/outcome';
import * as reasons from './parse-date-reasons';
import { dateOf, dayExists, daysBetween, type PlainDate } from './plain-date';
import { doubtOfTime } from './time-of-day';

/** The calendar's data begins with the first year, and two-digit years end with the last. */
export const SUPPORTED_YEARS = { first: 2010, last: 2099 } as const;

const MAX_LENGTH = 100;
const MAX_PERIOD_DAYS = 7320;

const YEAR_FIRST = /^(?<year>\d{4})([-./])(?<month>\d\d?)\2(?<day>\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)$/;
const EITHER_FIRST = /^\d\d?([-/])\d\d?\1\d{2,4}$/;
const WITH_TIME = /^([\d./-]+)(?:T|,?\s+)(.+)$/i;

const TIME_REASONS = {
  NOT_A_TIME: reasons.notADate,
  OTHER_DAY_IN_MOSCOW: reasons.otherDayInMoscow,
  EVENING_SESSION: reasons.eveningSession,
};

/** Both ends are included. */
export interface Period {
  readonly from: PlainDate;
  readonly to: PlainDate;
}

/** Reads `2026-12-21`, `21.12.2026` or `21.12.26`, with or without a time. Refuses what could mean two days. */
export function parseDate(value: string): Result<PlainDate> {
  const refuse = (reason: Phrase): Failure => failure('INVALID_INPUT', reason);
  const text = typeof value === 'string' && value.length <= MAX_LENGTH ? value.trim() : '';
  const [, written = text, time] = (text.includes(':') && WITH_TIME.exec(text)) || [];

  const parts = (YEAR_FIRST.exec(written) ?? DAY_FIRST.exec(written))?.groups;
  if (!parts) {
    return refuse((EITHER_FIRST.test(written) ? reasons.eitherFirst : reasons.notADate)({ value }));
  }
  const year = Number(parts['year']?.padStart(4, '20'));
  const yearMonth = { year, month: Number(parts['month']) };
  const day = Number(parts['day']);
  if (year < SUPPORTED_YEARS.first || year > SUPPORTED_YEARS.last) {
    return refuse(reasons.outsideCalendar({ value, ...SUPPORTED_YEARS }));
  }
  if (!dayExists(yearMonth, day)) return refuse(reasons.noSuchDay({ value }));

  const date = dateOf(yearMonth, day);
  const doubt = time && doubtOfTime(date, time);
  return doubt ? refuse(TIME_REASONS[doubt]({ value })) : success(date);
}

/** Reads a range of dates: in order, and no longer than twenty years. */
export function parsePeriod(input: { readonly from: string; readonly to: string }): Result<Period> {
  const report = new Report();
  const from = report.take(parseDate(input.from), ['from']);
  const to = report.take(parseDate(input.to), ['to']);
  if (!from || !to) return report.fail();

  const days = daysBetween(from, to) + 1;
  if (days < 1) return failure('INVALID_INPUT', reasons.periodReversed({ from, to }), ['to']);
  if (days > MAX_PERIOD_DAYS) {
    return failure('LIMIT_EXCEEDED', reasons.periodTooLong({ days, limit: MAX_PERIOD_DAYS }), [
      'to',
    ]);
  }
  return success({ from, to });
}
