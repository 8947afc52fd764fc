import type { PlainDate } from 'kopeck/calendar';
import type { BookInput } from 'kopeck/clearing';
import type { Decimal } from 'kopeck/decimal';
import type { Delivery } from 'kopeck/expiration';
import { type Audit, type AuditEntry, obtain } from 'kopeck/internal/clearing';
import type { Party } from 'kopeck/obligation';
import { previousOf } from '../days';
import { type Exact, exactOf } from '../exact';
import type { Working } from './entry';

const keyOf = ({ account, client }: Party, code: string, date: PlainDate): string =>
  JSON.stringify([account, client, code, date]);

/** Restates the clearing's account of an amount in the whole numbers that the causes work in. */
export function workingsOf(
  { statement, rateOn }: Audit,
  { trades }: BookInput,
): (entry: AuditEntry) => Working {
  // A book has one object for each distinct price.
  const known = new Map<Decimal | string, Exact>();
  const exact = (value: Decimal | string): Exact => obtain(known, value, exactOf);
  const deliveries = new Map(
    statement.deliveries.map((each) => [keyOf(each, each.contract.code, each.date), each]),
  );

  const previousRateOf = ({ date, calendar, terms }: AuditEntry): Exact | undefined => {
    const day = previousOf(date, calendar);
    const rate = day ? rateOn(terms.stepValueCurrency, day) : undefined;
    return rate && exact(rate);
  };

  return (entry) => {
    const { owner, code, date, kind, terms, rate } = entry;
    const ended = entry.ended && {
      quantity: entry.ended.quantity,
      intrinsicValue: exactOf(entry.ended.intrinsicValue),
    };
    return {
      code,
      minStep: exact(terms.minStep),
      stepValue: exact(terms.stepValue),
      rate: rate && exact(rate),
      previousRate: rate && previousRateOf(entry),
      roundsK: entry.ratio === 'ROUNDED',
      rounded: entry.roundedPer === 'CONTRACT' ? 'PRICE' : 'TRADE',
      legs: entry.legs().map(({ origin, quantity, from, to, row }) => ({
        origin: kind === 'CASH_SETTLEMENT' ? 'SETTLED' : origin,
        quantity,
        from: exact(from),
        to: exact(to),
        trade: row === null ? undefined : { row, id: trades?.[row]?.id ?? null },
      })),
      isPriced: entry.hasClosingPrice,
      ended,
      sequel:
        kind === 'PREMIUM'
          ? { code, from: 0n, sign: 1 }
          : ended && sequelOf(ended, deliveries.get(keyOf(owner, code, date))),
    };
  };
}

/** Only in an expiry in the money, with nothing refused, does each contract become one future. */
function sequelOf(
  { quantity, intrinsicValue }: NonNullable<Working['ended']>,
  delivery: Delivery | undefined,
): Working['sequel'] {
  const isWhole =
    delivery && intrinsicValue > 0n && Math.abs(delivery.quantity) === Math.abs(quantity);
  if (!isWhole || delivery.date !== delivery.contract.expiry.date) return undefined;
  return {
    code: delivery.future,
    from: exactOf(delivery.price),
    sign: delivery.quantity === quantity ? 1 : -1,
  };
}
