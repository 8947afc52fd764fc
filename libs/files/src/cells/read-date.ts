import { parseDate } from 'kopeck/calendar';
import type { Phrase } from 'kopeck/internal/outcome';
import { dateMadeNumber, notATime } from './cell-reasons';
import { type Dialect, EITHER_FIRST } from './dialect';
import { valueOrCause } from './value-or-cause';

const MIDNIGHT = /[ T](?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)? AM)$/;
const EXCEL_DAY = /^[4-7]\d{4}(?:[.,]\d+)?$/;
const RUN_TOGETHER = /^(20\d\d)(0\d|1[0-2])([0-3]\d)$/;
const SHORT_YEAR = /^(\d\d?\.\d\d?\.)(\d\d)$/;
const WITH_TIME = /^([^ T,]+)(?:T|,? +)(\d\d?:.*)$/;
const TIME = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)? ?(?:([AP])M|\+03(?::?00)?|MSK|МСК)?$/i;

/** A date as `2026-12-21`. */
export function readDate(cell: string, dialect: Dialect): string | Phrase {
  if (EXCEL_DAY.test(cell)) return dateMadeNumber(cell);
  const text = cell
    .replace(MIDNIGHT, '')
    .replace(RUN_TOGETHER, '$1-$2-$3')
    .replace(SHORT_YEAR, (_, dayAndMonth: string, year: string) => `${dayAndMonth}20${year}`)
    .replace(EITHER_FIRST, (whole, one: string, _, other: string, year: string) => {
      const first = Number(one) === Number(other) ? 'DAY' : dialect.first;
      if (!first) return whole;
      return first === 'DAY' ? `${one}.${other}.${year}` : `${other}.${one}.${year}`;
    });
  return valueOrCause(parseDate(text));
}

/** A date, and after a space its time if it has one: `2026-12-21 19:05:00`. */
export function readMoment(cell: string, dialect: Dialect): string | Phrase {
  const [, day = cell, clock] = WITH_TIME.exec(cell.replace(MIDNIGHT, '')) ?? [];
  const date = readDate(day, dialect);
  if (typeof date !== 'string' || clock === undefined) return date;
  const time = readTime(clock);
  return typeof time === 'string' ? `${date} ${time}` : time;
}

/** A time of day as `09:41:07`. It may come after a date, as it does from a workbook. */
export function readTime(cell: string): string | Phrase {
  const clock = (WITH_TIME.exec(cell)?.[2] ?? cell).replace(/^(\d\d?)(\d\d)(\d\d)$/, '$1:$2:$3');
  const [, hours, minutes, seconds = '00', half] = TIME.exec(clock) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  return hour < 24 ? `${String(hour).padStart(2, '0')}:${minutes}:${seconds}` : notATime(cell);
}
