import { SUPPORTED_YEARS } from 'kopeck/calendar';
import type { Expiry } from './contract';
import { rulesOf } from './families/registry';
import type { Placement } from './placement/placement';
import { calendarOf, type ReferenceData } from './reference/reference-data';
import type { Amendment } from './terms';

/** A series' expiry, with the exchange's decisions laid over what its code or rule gives. */
export function expiryOf(
  series: Pick<Placement, 'asset' | 'named' | 'date' | 'basis' | 'future'>,
  { lastTradingDay, settlementDate, executionDate, underlying }: Amendment,
  data: ReferenceData,
): Expiry {
  const { asset, named } = series;
  const { tradingEndsAt, fixingAt } = rulesOf(asset.family);
  const date = lastTradingDay ?? series.date;
  const future = underlying?.future ?? series.future;

  // The energy specification, 1.5: an option that ends with its future stops when the future does.
  const futureEnds =
    tradingEndsAt && future && future.year >= SUPPORTED_YEARS.first
      ? asset.schedule?.futures?.lastDay(future, calendarOf(asset.family, data))
      : undefined;
  const endsBeforeFuture = date !== null && futureEnds !== undefined && date < futureEnds;

  return Object.freeze({
    date,
    basis: lastTradingDay ? 'LISTED' : series.basis,
    year: named.year,
    month: named.month,
    tradingEndsAt: (endsBeforeFuture && tradingEndsAt) || null,
    fixingAt: fixingAt ?? null,
    settlementDate: settlementDate ?? null,
    ...(executionDate && { executionDate }),
  });
}
