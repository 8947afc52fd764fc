import {
  addDays,
  parsePeriod,
  type Period,
  type PlainDate,
  type TradingCalendar,
} from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import type { Batch, Batches } from '../batches/batch';
import { afterPeriod, notOpening } from '../batches/omissions';
import type { Place } from '../places/place';
import { removeCounted } from './opening';
import { nothingToClear, positionsMisdated, startUnknown } from './period-reasons';

type Dated = Batch<{ readonly date: string }>;

/** Works out the period, and leaves out the rows that it does not take. */
export function settlePeriod(
  batches: Batches,
  given: Partial<Period>,
  calendar: TradingCalendar,
  report: Report,
): Period | undefined {
  const trades = batches.of('TRADES');
  const [firstTrade, lastTrade] = rangeOf(trades);
  const [, lastPrice] = rangeOf(batches.of('SETTLEMENT_PRICES', 'UNDERLYING_PRICES'));
  // A trade of a weekend is cleared on the next trading day.
  const last = given.to ?? latest(lastPrice, lastTrade && calendar.nextOrSame(lastTrade));

  const closings = closingsOf(batches);
  const hasUndated = batches
    .of('POSITIONS')
    .some(({ rows }) => rows.some((row) => !row.closingDate));
  const [earliest] = closings;
  const bound = given.from ? calendar.nextOrSame(given.from) : last;
  // Positions that close the period, or lie within it, were saved from the rows before them.
  const hasEarlierRows = hasUndated || (firstTrade && earliest && firstTrade <= earliest.date);
  const opening =
    closings.findLast(({ date }) => bound && calendar.next(date) <= bound) ??
    (hasEarlierRows ? undefined : earliest);

  const from = given.from ?? (opening ? addDays(opening.date, 1) : firstTrade);
  if (!from)
    return report.error(
      'INVALID_INPUT',
      hasUndated ? ['from'] : [],
      hasUndated ? startUnknown : nothingToClear,
    );
  if (opening) {
    const next = calendar.next(opening.date);
    if (calendar.nextOrSame(from) !== next) {
      return opening.place.refuse(positionsMisdated({ closingDate: opening.date, from, next }));
    }
    removeCounted(batches, opening.date, opening.place, calendar);
  }
  const to = given.to ?? latest(last, calendar.nextOrSame(from)) ?? from;

  const [later, after] = [notOpening(from), afterPeriod(to)];
  for (const batch of batches.of('POSITIONS')) {
    batch.remove(({ closingDate }) => closingDate !== undefined && closingDate >= from, later);
  }
  // A closed day's trades belong to the next trading day, which may be past the end.
  const isLate = (date: string): boolean => calendar.nextOrSame(date as PlainDate) > to;
  for (const batch of batches.of('TRADES', 'INSTRUCTIONS')) {
    const late = new Set([...new Set(batch.rows.map(({ date }) => date))].filter(isLate));
    if (late.size > 0) batch.remove(({ date }) => late.has(date), after);
  }
  return report.take(parsePeriod({ from, to }));
}

const latest = (...dates: (PlainDate | undefined)[]): PlainDate | undefined =>
  dates.filter(Boolean).sort().at(-1);

function rangeOf(batches: readonly Dated[]): [PlainDate?, PlainDate?] {
  let first: string | undefined;
  let last: string | undefined;
  for (const { rows } of batches) {
    for (const { date } of rows) {
      if (first === undefined || date < first) first = date;
      if (last === undefined || date > last) last = date;
    }
  }
  return [first as PlainDate | undefined, last as PlainDate | undefined];
}

/** Each day on which some positions closed, in order, with the first row that says so. */
function closingsOf(batches: Batches): { date: PlainDate; place: Place }[] {
  const places = new Map<string, Place>();
  for (const batch of batches.of('POSITIONS')) {
    batch.rows.forEach(({ closingDate }, index) => {
      if (!closingDate || places.has(closingDate)) return;
      places.set(closingDate, batch.placeOf(index, 'closingDate'));
    });
  }
  return [...places]
    .map(([date, place]) => ({ date: date as PlainDate, place }))
    .sort((a, b) => (a.date < b.date ? -1 : 1));
}
