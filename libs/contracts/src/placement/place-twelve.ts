import { warnIfProjected } from 'kopeck/calendar';
import type { TwelveFields } from 'kopeck/code-grammar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { isIn, otherReadings, weeksOf } from '../schedules/trading-days';
import type { Placement, Refuse } from './placement';

const aWeek = defineReason(
  'EXPECTED_TRADING_WEEK',
  { count: 'count', month: 'month' },
  {
    EN: ({ count, month }) => `the letter of one of the ${count} trading weeks of ${month}`,
    RU: ({ count, month }) => `буква одной из торговых недель месяца (${month}), всего их ${count}`,
  },
);

const aDay = defineReason(
  'EXPECTED_TRADING_DAY',
  { week: 'count', month: 'month', days: 'texts', day: 'count', date: 'dates' },
  {
    EN: ({ week, month, days, day, date }) =>
      `the letter of a trading day that week ${week} has in ${month} (day ${days.join(', ')}), but day ${day} ${date[0] ? `is ${date[0]}` : 'does not exist'}`,
    RU: ({ week, month, days, day, date }) =>
      `буква торгового дня недели № ${week}, который приходится на ${month} (дни: ${days.join(', ')}), а ${date[0] ? `день № ${day} — это ${date[0]}` : `дня № ${day} в ней нет`}`,
  },
);

const otherReading = defineReason(
  'WEEK_READ_ONE_WAY',
  { week: 'count', day: 'count', month: 'month', date: 'date', others: 'dates' },
  {
    EN: ({ week, day, month, date, others }) =>
      `Week ${week}, day ${day} of ${month} was read as ${date}. The specification does not say how weeks are counted, and another reading gives ${others.join(' or ')}.`,
    RU: ({ week, day, month, date, others }) =>
      `Неделя № ${week}, день № ${day} (${month}) прочитаны как ${date}. В спецификации не сказано, как считать недели; при другом прочтении получается ${others.join(' или ')}.`,
  },
);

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

  const weeks = weeksOf(named, calendar);
  const days = weeks[fields.week - 1];
  if (!days) {
    const expected = aWeek({ count: weeks.length, month: named });
    return refuse('week', expected);
  }
  const date = days[fields.day - 1];
  if (!date || !isIn(date, named)) {
    const own = days.flatMap((day, index) => (isIn(day, named) ? [index + 1] : []));
    const expected = aDay({
      ...fields,
      month: named,
      days: own.map(String),
      date: date ? [date] : [],
    });
    return refuse('day', expected);
  }

  const others = new Set(
    otherReadings(named, fields, calendar).flatMap((day) => (day && day !== date ? [day] : [])),
  );
  if (others.size > 0) {
    report.warn(
      'AMBIGUOUS_WEEK',
      otherReading({ ...fields, month: named, date, others: [...others] }),
    );
  }
  warnIfProjected(date, calendar, report);
  return { asset, named, date, basis: 'CODE', future: null, hasLongCode: false, slot: null };
}
