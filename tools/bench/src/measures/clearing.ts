import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { Decimal } from 'decimal.js';
import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { type Row, row, target, times, whole } from '../report';
import { builtScript } from '../servers';
import { interleave, median, medianRatio, millisecondsOf } from '../statistics';
import { type Book, type BookShape, bookOf } from '../workloads';

/** The margin formula once per trade, with each day's k and prices at hand. It checks nothing. */
function plainLoop({ trades, settlementPrices, usdRates }: Book): Decimal {
  const ratios = new Map(
    usdRates.map(({ date, rate }) => [
      date,
      new Decimal('0.2').times(rate).div(10).toDecimalPlaces(5),
    ]),
  );
  const closes = new Map(
    settlementPrices.map(({ code, date, price }) => [code + date, new Decimal(price)]),
  );
  let total = new Decimal(0);
  for (const { code, date, price, quantity } of trades) {
    const k = ratios.get(date) as Decimal;
    const close = closes.get(code + date) as Decimal;
    const margin = close.times(k).toDecimalPlaces(2).minus(k.times(price).toDecimalPlaces(2));
    total = total.plus(margin.times(quantity));
  }
  return total;
}

async function compareWithLoop(period: string, shape: BookShape): Promise<Row[]> {
  const books = Array.from({ length: 9 }, (_, seed) => bookOf(shape, seed));
  const subjects = [(book: Book): unknown => unwrap(clearBook(book)), plainLoop];
  const run = (clear: (typeof subjects)[number], round: number): Promise<number> =>
    millisecondsOf(() => clear(books[round] as Book));
  await interleave(subjects, 2, run);
  const [ours = [], loop = []] = await interleave(subjects, books.length, run);
  const ratio = medianRatio(ours, loop);
  const obligations = whole(shape.accounts * shape.contracts * shape.days);
  return [
    target(
      `The clearing lib, 100,000 trades ${period}`,
      'no slower than a plain loop',
      `${times(ratio)} its time`,
      ratio <= 1,
    ),
    row(
      'clearing',
      `${obligations} obligations ${period}`,
      whole(median(ours)),
      whole(median(loop)),
    ),
  ];
}

export async function measureClearing(): Promise<Row[]> {
  // With one day nothing is carried, so the two must come to the same sum.
  const oneDay = { accounts: 100, contracts: 20, days: 1, trades: 100_000 };
  const book = bookOf(oneDay, 0);
  const sum = Decimal.sum(...unwrap(clearBook(book)).totals.map(({ amount }) => amount));
  assert(sum.eq(plainLoop(book)), 'The lib and the loop disagree.');

  return [
    ...(await compareWithLoop('in one day', oneDay)),
    ...(await compareWithLoop('over 20 days', { ...oneDay, days: 20 })),
  ];
}

export async function measureScaling(): Promise<Row[]> {
  let residentMb = 0;
  const [small = [], large = []] = await interleave([10_000, 100_000], 5, async (trades) => {
    const output = execFileSync(process.execPath, [builtScript('one-book'), String(trades)]);
    const result = JSON.parse(output.toString()) as { ms: number; residentMb: number };
    residentMb = Math.max(residentMb, result.residentMb);
    return result.ms;
  });
  const ratio = medianRatio(large, small);
  const measured = `${times(ratio)}; ${whole(residentMb)} MB resident`;
  return [
    target(
      'Ten times the book',
      '12× the time at most, under 1 GB',
      measured,
      ratio <= 12 && residentMb < 1024,
    ),
  ];
}
