import { type Context, decode, decodeFuture, identityOf } from 'kopeck/contracts';
import type { Batch } from '../batches/batch';
import { sameTable } from '../batches/omissions';
import { readTime } from '../cells/read-date';
import { rowsOverlap, tableRepeated, tradesOverlap } from './repeat-reasons';

/** A position, a trade, an instruction or a reported figure: rows that add up when repeated. */
interface Addend {
  readonly account?: string;
  readonly client?: string | null;
  readonly code?: string;
  readonly date?: string;
  readonly closingDate?: string;
  readonly quantity?: number;
  readonly price?: string | number;
  readonly amount?: string;
  readonly kind?: string;
  readonly id?: string | null;
}

interface Entry {
  readonly batch: Batch<Addend>;
  readonly index: number;
}

const dayOf = ({ date, closingDate }: Addend): string => date ?? closingDate ?? '';

type KeyOf = (row: Addend) => string;

/** Gives equal keys to rows that say the same, however each spells its code. */
function keyMaker(context: Context, asOf?: string): KeyOf {
  const identities = new Map<string, string>();
  const identify = (code: string, day: string | undefined): string => {
    const options = { ...context, asOf: day };
    const future = decodeFuture(code, options);
    if (future.ok) return future.value.code;
    const option = decode(code, options);
    return option.ok ? identityOf(option.value) : code.toUpperCase();
  };
  return (row) => {
    const { account, client, code = '', quantity, price, amount, kind } = row;
    if (!identities.has(code)) identities.set(code, identify(code, dayOf(row) || asOf));
    return [dayOf(row), account, client, identities.get(code), quantity, price, amount, kind].join(
      '\0',
    );
  };
}

const idOf = ({ batch, index }: Entry): string | undefined => batch.rows[index]?.id ?? undefined;

function timeOf({ batch, index }: Entry): string | undefined {
  const cell = batch.times[index];
  const time = cell && readTime(cell);
  return typeof time === 'object' ? cell : time;
}

const differ = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && a !== b;

/** The exchange's numbers have at least this many digits. A shorter one is the owner's own. */
const EXCHANGE_DIGITS = 9;
const isOwnNumber = (id = ''): boolean => id.length < EXCHANGE_DIGITS;

/** A journal's number says nothing against the exchange's. */
function areTwoTrades(one: Entry, other: Entry): boolean {
  const [a, b] = [idOf(one), idOf(other)];
  return differ(a, b) && isOwnNumber(a) === isOwnNumber(b);
}

/** Counts once a table that was given twice, under any name and in any format. */
export function removeCopies(batches: readonly Batch<Addend>[], context: Context): void {
  const keyOf = keyMaker(context);
  const byOutline = new Map<string, Batch<Addend>[]>();
  for (const batch of batches) {
    const [first] = batch.rows;
    if (!first) continue;
    const outline = `${batch.rows.length} ${keyOf(first)}`;
    const rivals = byOutline.get(outline) ?? [];
    const original = rivals.find((rival) => isCopy(batch, rival, keyOf));
    if (original) {
      batch.place.warn(tableRepeated({ other: original.placeOf(0).mention() }));
      batch.remove(() => true, sameTable);
    } else byOutline.set(outline, [...rivals, batch]);
  }
}

function isCopy(batch: Batch<Addend>, original: Batch<Addend>, keyOf: KeyOf): boolean {
  return batch.rows.every((row, index) => {
    const [a, b] = [
      { batch, index },
      { batch: original, index },
    ];
    const isAlike = keyOf(row) === keyOf(original.rows[index] ?? {});
    return isAlike && !differ(idOf(a), idOf(b)) && !differ(timeOf(a), timeOf(b));
  });
}

/** Tells of rows that two tables share, where no number says whether they are one or two. */
export function checkOverlaps(
  batches: readonly Batch<Addend>[],
  context: Context,
  from: string,
): void {
  if (batches.length < 2 && !batches[0]?.seams.length) return;
  const keyOf = keyMaker(context, from);
  const days = doubtfulDays(batches);
  // Of earlier tables: a row for each key, and one for each key and time.
  const earlier = new Map<string, Entry>();
  for (const batch of batches) {
    const own: [string, Entry][] = [];
    const alike: [Entry, Entry][] = [];
    const closePart = (): void => own.splice(0).forEach(([key, entry]) => earlier.set(key, entry));
    let seam = 0;
    batch.rows.forEach((row, index) => {
      for (; (batch.seams[seam] ?? Infinity) < (batch.lines[index] ?? 0); seam++) closePart();
      if (!days.has(dayOf(row)) || row.account === undefined) return;
      const entry = { batch, index };
      const [key, time] = [keyOf(row), timeOf(entry)];
      own.push([key, entry], [`${key}\0${time}`, entry]);
      const other = earlier.get(`${key}\0${time}`) ?? earlier.get(time ? `${key}\0undefined` : key);
      if (other && !areTwoTrades(entry, other)) alike.push([entry, other]);
    });
    closePart();

    // Within one file, a repeated header may only mark a new page between two fills of one order.
    const timed = alike.find((pair) => pair.every(timeOf) && pair[1].batch !== batch);
    const [entry, rival] = timed ?? alike[0] ?? [];
    if (!entry || !rival) continue;
    const other = rival.batch.placeOf(rival.index).mention();
    if (timed) batch.placeOf(entry.index).refuse(tradesOverlap({ other }));
    else batch.placeOf(entry.index).warn(rowsOverlap({ other, rows: alike.length }), 'IMPLAUSIBLE');
  }
}

/** The days that are in several tables and have a row with no number of the exchange's. Other rows need no key. */
function doubtfulDays(batches: readonly Batch<Addend>[]): Set<string> {
  const tables = new Map<string, number>();
  const unnumbered = new Set<string>();
  for (const { rows, seams } of batches) {
    for (const day of new Set(rows.map(dayOf)))
      tables.set(day, (tables.get(day) ?? 0) + 1 + seams.length);
    for (const row of rows) if (isOwnNumber(row.id ?? '')) unnumbered.add(dayOf(row));
  }
  return new Set([...unnumbered].filter((day) => tables.get(day) !== 1));
}
