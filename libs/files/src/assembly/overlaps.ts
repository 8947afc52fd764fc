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

function keyOf(row: Addend): string {
  const { account, client, code, quantity, price, amount, kind } = row;
  const parts = [dayOf(row), account, client, code?.toUpperCase(), quantity, price, amount, kind];
  return parts.join('\0');
}

const idOf = ({ batch, index }: Entry): string | undefined => batch.rows[index]?.id ?? undefined;

function timeOf({ batch, index }: Entry): string | undefined {
  const cell = batch.times[index];
  const time = cell && readTime(cell);
  return typeof time === 'object' ? cell : time;
}

const differ = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && a !== b;

/** Counts once a table that was given twice, under any name and in any format. */
export function removeCopies(batches: readonly Batch<Addend>[]): void {
  const byOutline = new Map<string, Batch<Addend>[]>();
  for (const batch of batches) {
    const [first] = batch.rows;
    if (!first) continue;
    const outline = `${batch.rows.length} ${keyOf(first)}`;
    const rivals = byOutline.get(outline) ?? [];
    const original = rivals.find((rival) => isCopy(batch, rival));
    if (original) {
      batch.place.warn(tableRepeated({ other: original.placeOf(0).mention() }));
      batch.remove(() => true, sameTable);
    } else byOutline.set(outline, [...rivals, batch]);
  }
}

function isCopy(batch: Batch<Addend>, original: Batch<Addend>): boolean {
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
export function checkOverlaps(batches: readonly Batch<Addend>[]): void {
  if (batches.length < 2) return;
  const days = doubtfulDays(batches);
  // Of earlier tables: a row for each key, and one for each key and time.
  const earlier = new Map<string, Entry>();
  for (const batch of batches) {
    const own: [string, Entry][] = [];
    const alike: [Entry, Entry][] = [];
    batch.rows.forEach((row, index) => {
      if (!days.has(dayOf(row)) || row.account === undefined) return;
      const entry = { batch, index };
      const [key, time] = [keyOf(row), timeOf(entry)];
      own.push([key, entry], [`${key}\0${time}`, entry]);
      const other = earlier.get(`${key}\0${time}`) ?? earlier.get(time ? `${key}\0undefined` : key);
      if (other && !differ(idOf(entry), idOf(other))) alike.push([entry, other]);
    });
    for (const [key, entry] of own) earlier.set(key, entry);

    const timed = alike.find((pair) => pair.every(timeOf));
    const [entry, rival] = timed ?? alike[0] ?? [];
    if (!entry || !rival) continue;
    const other = rival.batch.placeOf(rival.index).mention();
    if (timed) batch.placeOf(entry.index).refuse(tradesOverlap({ other }));
    else batch.placeOf(entry.index).warn(rowsOverlap({ other, rows: alike.length }), 'IMPLAUSIBLE');
  }
}

/** The days that are in several tables and have a row with no number. Other rows need no key. */
function doubtfulDays(batches: readonly Batch<Addend>[]): Set<string> {
  const tables = new Map<string, number>();
  const unnumbered = new Set<string>();
  for (const { rows } of batches) {
    for (const day of new Set(rows.map(dayOf))) tables.set(day, (tables.get(day) ?? 0) + 1);
    for (const row of rows) if (row.id == null) unnumbered.add(dayOf(row));
  }
  return new Set([...unnumbered].filter((day) => tables.get(day) !== 1));
}
