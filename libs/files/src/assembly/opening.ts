import type { PlainDate, TradingCalendar } from 'kopeck/calendar';
import type { Batches } from '../batches/batch';
import { inPositions } from '../batches/omissions';
import type { Place } from '../places/place';
import { takenAsCounted, takenAsFlat } from './period-reasons';

const MAX_NAMED_ACCOUNTS = 10;

/**
 * A folder is often cleared again with the last run's closing positions added to it. What those
 * already hold must not count twice.
 */
export function removeCounted(
  batches: Batches,
  closingDate: PlainDate,
  place: Place,
  calendar: TradingCalendar,
): void {
  const positions = batches.of('POSITIONS');
  const covered = new Set(
    positions.flatMap(({ rows }) =>
      rows.filter((row) => row.closingDate === closingDate).map(({ account }) => account),
    ),
  );
  const why = inPositions(closingDate);
  const earlier = new Set<string | undefined>();
  let rows = 0;
  const note = (account: string | undefined, isEarlier: boolean): boolean => {
    if (isEarlier) earlier.add(account);
    return isEarlier;
  };

  // A Saturday's trade belongs to Monday, so positions saved on Sunday do not hold it.
  const isCounted = (date: string): boolean =>
    date <= closingDate && calendar.nextOrSame(date as PlainDate) <= closingDate;
  for (const batch of batches.of('TRADES', 'INSTRUCTIONS')) {
    rows += batch.remove(({ account, date }) => note(account, isCounted(date)), why);
  }
  for (const batch of positions) {
    rows += batch.remove(({ account, closingDate: date }) => {
      // Positions with no date are older than any with one, unless theirs is a new account.
      return note(
        account,
        date ? date < closingDate : covered.has(account) || earlier.has(account),
      );
    }, why);
  }
  if (rows > 0) place.warn(takenAsCounted({ closingDate, rows }));
  const absent = [...earlier].filter((account) => account !== undefined && !covered.has(account));
  for (const account of absent.slice(0, MAX_NAMED_ACCOUNTS)) {
    place.warn(takenAsFlat({ account, closingDate }), 'RULE_ASSUMED');
  }
}
