import { type Failure, failure, quote, Report, type Result, success } from 'kopeck/outcome';
import { dateOf, dayExists, daysBetween, type PlainDate } from './plain-date';

/** The calendar's data begins with the first year, and two-digit years end with the last. */
export const SUPPORTED_YEARS = { first: 2010, last: 2099 } as const;

const MAX_LENGTH = 100;
const MAX_PERIOD_DAYS = 7320;

const YEAR_FIRST = /^(?<year>\d{4})([-./])(?<month>\d\d?)\2(?<day>\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})$/;
const EITHER_FIRST = /^\d\d?([-/])\d\d?\1\d{2,4}$/;

/** Both ends are included. */
export interface Period {
  readonly from: PlainDate;
  readonly to: PlainDate;
}

/** Reads `2026-12-21` or `21.12.2026`. Refuses what could mean two days. */
export function parseDate(input: string): Result<PlainDate> {
  const refuse = (reason: string): Failure => failure('INVALID_INPUT', `${quote(input)} ${reason}`);
  const text = typeof input === 'string' && input.length <= MAX_LENGTH ? input.trim() : '';

  const parts = (YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text))?.groups;
  if (!parts) {
    const cause = EITHER_FIRST.test(text)
      ? 'is ambiguous: some write the day first this way, and some the month'
      : 'is not a date';
    return refuse(`${cause}. Write YYYY-MM-DD or DD.MM.YYYY, with no time.`);
  }

  const yearMonth = { year: Number(parts['year']), month: Number(parts['month']) };
  const day = Number(parts['day']);
  const { first, last } = SUPPORTED_YEARS;
  if (yearMonth.year < first || yearMonth.year > last) {
    return refuse(`is outside the trading calendar, which covers ${first} to ${last}.`);
  }
  return dayExists(yearMonth, day)
    ? success(dateOf(yearMonth, day))
    : refuse('does not exist. Check the day and the month.');
}

/** Reads a range of dates: in order, and no longer than twenty years. */
export function parsePeriod(input: { readonly from: string; readonly to: string }): Result<Period> {
  const report = new Report();
  const from = report.take(parseDate(input.from), ['from']);
  const to = report.take(parseDate(input.to), ['to']);
  if (!from || !to) return report.fail();

  const days = daysBetween(from, to) + 1;
  if (days < 1) {
    return failure('INVALID_INPUT', `The period ends on ${to}, before it starts on ${from}.`, [
      'to',
    ]);
  }
  if (days > MAX_PERIOD_DAYS) {
    const message = `The period has ${days} days, and the limit is ${MAX_PERIOD_DAYS}. Ask for it in parts.`;
    return failure('LIMIT_EXCEEDED', message, ['to']);
  }
  return success({ from, to });
}
