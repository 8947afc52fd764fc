import type { Path, Report } from 'kopeck/outcome';
import type { TradeInput } from '../book';
import type { BookTrade, Holding, Portfolio } from './holdings';
import { namesAlike, rowTwice, TRADES_DOUBLED, tradeTwice } from './row-reasons';
import { mayShareIds } from './shared-ids';

/** Warns of rows that are each valid, but together look like a slip. */
export function checkRows(
  portfolios: readonly Portfolio[],
  trades: readonly TradeInput[],
  report: Report,
): void {
  checkNames(portfolios, report);
  if (isDoubled(trades)) report.warn('IMPLAUSIBLE', TRADES_DOUBLED, ['trades', trades.length / 2]);
  const numbered = mayShareIds(trades) ? trades : undefined;
  for (const { holdings } of portfolios) {
    for (const holding of holdings) checkRepeats(holding, numbered, report);
  }
}

function checkRepeats(
  { owner: { account }, instrument, positions, activities }: Holding,
  numbered: readonly TradeInput[] | undefined,
  report: Report,
): void {
  const { code } = instrument.contract;
  const position = firstRepeat(positions, ({ quantity }) => quantity || undefined);
  if (position) {
    report.warn('IMPLAUSIBLE', rowTwice({ list: 'positions', account, code }), position.path);
  }
  // Equal trades are ordinary, as an order fills in parts. Only a number tells one sent twice.
  const keyOfTrade = ({ row, quantity, price }: BookTrade): string | undefined => {
    const id = row === null ? undefined : numbered?.[row]?.id;
    return id ? `${quantity} ${price} ${id}` : undefined;
  };
  for (const { trades, instructions } of activities) {
    const instruction = instructions && firstRepeat(instructions, (row) => row.kind + row.quantity);
    if (instruction) {
      report.warn(
        'IMPLAUSIBLE',
        rowTwice({ list: 'instructions', account, code }),
        instruction.path,
      );
    }
    const trade = numbered && firstRepeat(trades, keyOfTrade);
    if (trade && trade.row !== null) {
      const message = tradeTwice({ id: numbered[trade.row]?.id, code });
      report.warn('IMPLAUSIBLE', message, ['trades', trade.row, 'id']);
    }
  }
}

function firstRepeat<Row>(
  rows: readonly Row[] | undefined,
  keyOf: (row: Row) => string | number | undefined,
): Row | undefined {
  if (!rows || rows.length < 2) return undefined;
  const seen = new Set<string | number>();
  return rows.find((row) => {
    const key = keyOf(row);
    return key !== undefined && seen.size === seen.add(key).size;
  });
}

const FIELDS = ['account', 'client', 'code', 'date', 'quantity', 'price', 'id'] as const;

function isDoubled(trades: readonly TradeInput[]): boolean {
  const half = trades.length / 2;
  const isSame = (a: number, b: number): boolean =>
    FIELDS.every((field) => trades[a]?.[field] === trades[b]?.[field]);
  const firstHalf = (test: (index: number) => boolean): boolean => {
    for (let index = 0; index < half; index++) if (!test(index)) return false;
    return true;
  };
  return (
    Number.isInteger(half) &&
    firstHalf((index) => isSame(index, index + half)) &&
    !firstHalf((index) => isSame(index, 0))
  );
}

const [CYRILLIC, LATIN] = ['АВЕКМНОРСТУХ', 'ABEKMHOPCTYX'];

/** A name as the eye reads it. */
function looksOf(name: string): string {
  return name
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/[А-Я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
}

/** One owner under two spellings would have its position split in two. */
function checkNames(portfolios: readonly Portfolio[], report: Report): void {
  const seen = new Map<string, string>();
  const check = (scope: string, name: string, path: Path): void => {
    const key = `${scope}\n${looksOf(name)}`;
    const other = seen.get(key) ?? name;
    seen.set(key, other);
    if (other !== name) report.warn('IMPLAUSIBLE', namesAlike({ name, other }), path);
  };
  for (const { owner, holdings } of portfolios) {
    const row = holdings[0]?.path ?? [];
    check('', owner.account, [...row, 'account']);
    if (owner.client !== null) check(`of ${owner.account}`, owner.client, [...row, 'client']);
  }
}
