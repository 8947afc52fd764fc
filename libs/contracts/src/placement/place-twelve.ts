import { warnIfProjected } from 'kopeck/calendar';
import type { TwelveFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { isIn, otherReadings, weeksOf } from '../schedules/trading-days';
import { monthInWords } from '../wording/dates';
import type { Placement, Refuse } from './placement';

/** Finds the day that a twelve-character code's week and day letters count out. */
export function placeTwelve(
  fields: TwelveFields,
  year: number,
  data: ReferenceData,
  report: Report,
  refuse: Refuse,
): Placement | undefined {
  const kind = fields.format === 'INDEX_12' ? 'INDEX' : 'COMMODITY';
  const asset = data.assets.findOrAssume(kind, fields.asset);
  const calendar = calendarOf(asset.family, data);
  const named = { year, month: fields.month };
  const month = monthInWords(named, 'EN');

  const weeks = weeksOf(named, calendar);
  const days = weeks[fields.week - 1];
  if (!days) {
    const expected = `the letter of one of the ${weeks.length} trading weeks of ${month}`;
    return refuse('week', expected);
  }
  const date = days[fields.day - 1];
  if (!date || !isIn(date, named)) {
    const own = days.flatMap((day, index) => (isIn(day, named) ? [index + 1] : []));
    const expected = `the letter of a trading day that week ${fields.week} has in ${month} (day ${own.join(', ')}), but day ${fields.day} ${date ? `is ${date}` : 'does not exist'}`;
    return refuse('day', expected);
  }

  const others = new Set(
    otherReadings(named, fields, calendar).filter((day) => day && day !== date),
  );
  if (others.size > 0) {
    report.warn(
      'AMBIGUOUS_WEEK',
      `Week ${fields.week}, day ${fields.day} of ${month} was read as ${date}. The specification does not say how weeks are counted, and another reading gives ${[...others].join(' or ')}.`,
    );
  }
  warnIfProjected(date, calendar, report);
  return { asset, named, date, basis: 'CODE', future: null, hasLongCode: false, slot: null };
}
