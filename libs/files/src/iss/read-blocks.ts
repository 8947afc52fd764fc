import { CURRENCIES } from 'kopeck/internal/contracts';
import type { Batch, Batches } from '../batches/batch';

import * as omissions from '../batches/omissions';
import type { Rows } from '../batches/rows';
import { isBeforeCalendar, isPerpetual } from '../cells/far-dates';
import { FILE_LIMITS } from '../limits';
import type { Place } from '../places/place';
import { firstRows } from '../tables/find-table';
import { headersOf, repeatsHeader } from '../tables/header';
import { keyOfName } from '../tables/names';
import { RowReader, type Values } from '../tables/row-reader';
import type { CellKind, Column } from '../tables/table';
import type { Block } from './block';
import { withDescriptionAsListing } from './description';
import { noUsefulBlock } from './iss-reasons';
import type { Pages } from './pages';

type Kind = 'LISTING' | 'SETTLEMENT_PRICES' | 'RATES';
/** By a column's name in small letters: its field, its kind, and whether a block must have it. */
type Columns = Readonly<Record<string, readonly [string, CellKind, 'NEEDED'?]>>;

const COLUMNS: Readonly<Record<Kind, Columns>> = {
  LISTING: {
    secid: ['code', 'NAME', 'NEEDED'],
    lasttradedate: ['lastTradingDay', 'DATE', 'NEEDED'],
    shortname: ['longCode', 'NAME'],
    minstep: ['minStep', 'DECIMAL'],
    stepprice: ['stepValue', 'DECIMAL'],
  },
  SETTLEMENT_PRICES: {
    secid: ['code', 'NAME', 'NEEDED'],
    tradedate: ['date', 'DATE', 'NEEDED'],
    settleprice: ['price', 'DECIMAL', 'NEEDED'],
  },
  RATES: {
    secid: ['currency', 'NAME', 'NEEDED'],
    tradedate: ['date', 'DATE', 'NEEDED'],
    rate: ['rate', 'DECIMAL', 'NEEDED'],
    clearing: ['clearing', 'NAME', 'NEEDED'],
  },
};

export const ISS_NAMES = [...new Set(Object.values(COLUMNS).flatMap(Object.keys))];
const USED_BLOCKS = [null, 'history', 'securities'];
/** The columns of `marketdata`, whose SETTLEPRICE is a running one, for when it has lost its name. */
const RUNNING = ['updatetime', 'systime', 'bid', 'offer'];

const MAKERS: {
  readonly [K in Kind]: (values: Values, batch: Batch<Rows[K]>) => Rows[K] | undefined;
} = {
  LISTING: ({ code = '', longCode, lastTradingDay, minStep, stepValue }, batch) =>
    lastTradingDay
      ? { code, longCode, terms: { lastTradingDay, minStep, stepValue } }
      : batch.leaveOut(omissions.noLastDay),

  SETTLEMENT_PRICES: ({ code, date = '', price }, batch) =>
    code && price ? { code, date, price } : batch.leaveOut(omissions.noValue),

  RATES: ({ currency: pair = '', date = '', rate, clearing = '' }, batch) => {
    const currency = CURRENCIES.find((name) => `${name}/RUB` === pair.toUpperCase());
    if (!currency) return batch.leaveOut(omissions.otherPair);
    if (!/^(?:vk|mc)$/i.test(clearing)) return batch.leaveOut(omissions.middayRate);
    return rate ? { currency, date, rate } : batch.leaveOut(omissions.noValue);
  },
};

/** Reads the blocks of one reply that hold prices, a listing or rates. */
export function readBlocks(
  blocks: readonly Block[],
  place: Place,
  batches: Batches,
  pages: Pages,
): void {
  let isUsed = false;
  for (const block of blocks
    .map(withDescriptionAsListing)
    .filter(({ name }) => USED_BLOCKS.includes(name))) {
    const kind = kindOf(block);
    if (kind) readBlock(kind, block, batches);
    if (kind && kind !== 'LISTING') pages.add(block, blocks);
    isUsed ||= kind !== undefined;
  }
  if (isUsed) return;
  // In two envelopes a block with no rows has no columns either.
  const isEmpty = ({ name, rows }: Block): boolean =>
    name !== null && USED_BLOCKS.includes(name) && firstRows(rows, 1).length === 0;
  if (blocks.some(isEmpty)) batches.open('EMPTY', 'ISS', place);
  else place.refuse(noUsefulBlock);
}

function kindOf({ header }: Block): Kind | undefined {
  const keys = new Set(header.cells.map(keyOfName));
  const kind = (Object.keys(COLUMNS) as Kind[]).find((kind) =>
    Object.entries(COLUMNS[kind]).every(([key, [, , need]]) => !need || keys.has(key)),
  );
  return kind === 'SETTLEMENT_PRICES' && RUNNING.some((key) => keys.has(key)) ? undefined : kind;
}

function readBlock<K extends Kind>(kind: K, block: Block, batches: Batches): void {
  const columns = new Map(Object.entries(COLUMNS[kind]));
  const layout = headersOf(block, FILE_LIMITS.columns)?.map((name): Column => {
    const [field = 'note', cellKind = 'NOTE'] = columns.get(keyOfName(name)) ?? [];
    return { name, field, kind: cellKind, isRequired: field === 'date' };
  });
  if (!layout) return;
  const batch = batches.open(kind, 'ISS', block.place, layout);
  const reader = new RowReader(block, layout, { numbers: 'NO_THOUSANDS' });
  reader.each((row) => {
    if (repeatsHeader(row, block)) return batch.leaveOut(omissions.remarks);
    if (isPerpetual(reader.peek(row, 'lastTradingDay'))) return batch.leaveOut(omissions.noLastDay);
    if (isBeforeCalendar(reader.peek(row, 'date'))) return batch.leaveOut(omissions.beforeCalendar);
    const values = reader.read(row);
    const made = values && MAKERS[kind](values, batch);
    if (made) batch.add(made, row.line);
  });
}
