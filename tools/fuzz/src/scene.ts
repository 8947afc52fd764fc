import fc from 'fast-check';
import { addDays, type PlainDate, yearMonthOf } from 'kopeck/calendar';
import { day, oneOf } from './values';

/** A code with the days and names that go with it. Fields drawn apart would seldom agree. */
export interface Scene {
  readonly code: string;
  readonly underlying: string;
  /** Exact for a long code. Others end in this day's month, if at all. */
  readonly end: PlainDate;
  readonly start: PlainDate;
}

const letter = (letters: string): fc.Arbitrary<string> => fc.constantFrom(...letters);

const parts = fc.record({
  end: day,
  daysBefore: fc.constantFrom(0, 0, 1, 2, 4, 35),
  kind: fc.constantFrom('future', 'future', 'security', 'short', 'index', 'commodity'),
  future: oneOf('RTS BR NG Si SBRF'),
  security: oneOf('SBER SBERP DEMO'),
  short: oneOf('RI BR NG Si SR D1'),
  strike: oneOf('100000 300 3.5 0 -5 999999999999'),
  type: letter('CP'),
  style: letter('AAE'),
  shortKind: letter('BBBCA'),
  weekly: fc.constantFrom('', '', ...'ABCDE'),
  indexWeek: letter('FGHIJ'),
  commodityWeek: letter('ABCDEFGHIJKLMNOPQRST'),
  weekday: letter('HIJKLHIJKLMNOPQRSTUVWXYZ'),
});

export const scene: fc.Arbitrary<Scene> = parts.map((drawn) => {
  const { end, kind, strike, type } = drawn;
  const { year, month } = yearMonthOf(end);
  const [yy, mm, dd] = end.slice(2).split('-');
  const future = `${drawn.future}-${month}.${yy}`;
  const tail = `${dd}${mm}${yy}${type}`;
  const monthYear = (isPut: boolean): string =>
    `${String.fromCharCode(64 + month + (isPut ? 12 : 0))}${year % 10}`;
  const short = `${drawn.short}${strike}${drawn.shortKind}${monthYear(type === 'P')}${drawn.weekly}`;
  const [code, underlying] = (
    {
      future: [`${future}M${tail}${drawn.style}${strike}`, future],
      security: [`${drawn.security}P${tail}E${strike}`, drawn.security],
      short: [short, future],
      index: [`UR200000${monthYear(false)}${drawn.indexWeek}${drawn.weekday}`, 'IUSD2'],
      commodity: [`GCM00000${monthYear(false)}${drawn.commodityWeek}${drawn.weekday}`, 'GCM'],
    } as const
  )[kind];
  return { code, underlying, end, start: addDays(end, -drawn.daysBefore) };
});
