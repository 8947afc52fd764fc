import { readFileSync } from 'node:fs';
import { assertInputObjectType, buildSchema, type GraphQLSchema } from 'graphql';
import { TradingCalendar } from 'kopeck/calendar';
import type { BookInput, TradeInput } from 'kopeck/clearing';
import type { Case } from './client';

const CONTRACT =
  'contract { code longCode shortCode family underlying type strike expiry { date basis } }';
const PROBLEMS = 'errors { code message } warnings { code }';

export const caseOf = (key: string, query: string, variables?: object): Case => ({
  key,
  body: JSON.stringify({ query, variables }),
});

/** A repeatable stream of whole numbers below a bound. */
function randomFrom(seed: number): (bound: number) => number {
  let state = seed + 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

/** A different code for each number: short, long and twelve-character ones, over a hundred series. */
function codeOf(n: number): string {
  const month = 'ABCDEFGHIJKLMNOPQRSTUVWX'[Math.floor(n / 5) % 24];
  const week = ['', 'A', 'B', 'D'][Math.floor(n / 120) % 4];
  const type = n % 2 ? 'C' : 'P';
  return (
    [
      `RI${n}0B${month}6${week}`,
      `Si${n}B${month}5${week}`,
      `BR-12.26M251126${type}A${n}.5`,
      `SBERP161226${type}E${n}`,
    ][n % 5] ?? `GCM${String(Math.floor(n / 5)).padStart(5, '0')}${month}6GB`
  );
}

export function decodeCase(n: number): Case {
  const query = `query ($code: String!) { decode(code: $code, asOf: "2026-06-01") { ${CONTRACT} ${PROBLEMS} } }`;
  return caseOf(`decode ${n}`, query, { code: codeOf(n + 1) });
}

export function decodeAllCase(round: number, count = 10_000): Case {
  const query = `query ($codes: [String!]!) { decodeAll(codes: $codes, asOf: "2026-06-01") { ${CONTRACT} ${PROBLEMS} } }`;
  const codes = Array.from({ length: count }, (_, n) => codeOf(round * count + n + 1));
  return caseOf(`decodeAll ${round}`, query, { codes });
}

export type Book = Required<
  Pick<BookInput, 'from' | 'to' | 'trades' | 'settlementPrices' | 'usdRates'>
>;

export interface BookShape {
  readonly accounts: number;
  readonly contracts: number;
  readonly days: number;
  readonly trades: number;
}

/**
 * RTS options, traded at random prices. Each account opens each contract on the first day and stays
 * long, so there is an obligation for every account, contract and day.
 */
export function bookOf({ accounts, contracts, days, trades }: BookShape, seed: number): Book {
  const random = randomFrom(seed);
  const dates = TradingCalendar.MOEX.tradingDays('2026-01-12', '2026-12-16').slice(0, days);
  const [from = '', to = ''] = [dates[0], dates.at(-1)];
  const codes = Array.from(
    { length: contracts },
    (_, n) => `RTS-12.26M171226CA${80_000 + 2500 * n}`,
  );
  const holdings = accounts * contracts;

  const tradeOf = (_: unknown, n: number): TradeInput => {
    const holding = n < holdings ? n : random(holdings);
    return {
      account: `A${Math.floor(holding / contracts)}`,
      code: codes[holding % contracts] ?? '',
      date: n < holdings ? from : (dates[random(days)] ?? ''),
      quantity: n < holdings ? 900 : (1 + random(20)) * (random(2) ? 1 : -1),
      price: String(10 * (100 + random(500))),
    };
  };
  return {
    from,
    to,
    trades: Array.from({ length: trades }, tradeOf),
    // Odd and even days draw from different prices, so that a carried position always moves.
    settlementPrices: dates.flatMap((date, day) =>
      codes.map((code) => ({
        code,
        date,
        price: String(10 * (100 + 2 * random(250) + (day % 2))),
      })),
    ),
    usdRates: dates.map((date) => ({ date, rate: `${75 + random(10)}.${1000 + random(9000)}` })),
  };
}

let schema: GraphQLSchema | undefined;

/** Mercurius refuses an input that leaves out a field with a default. */
function defaultsOfBook(): Record<string, unknown> {
  schema ??= buildSchema(readFileSync('schema.graphql', 'utf8'));
  const fields = Object.values(assertInputObjectType(schema.getType('BookInput')).getFields());
  return Object.fromEntries(fields.map(({ name, defaultValue }) => [name, defaultValue]));
}

/** 200,000 rows, counting prices and rates, and 500,000 position-days. */
export const LARGEST_BOOK = { accounts: 250, contracts: 20, days: 100, trades: 197_900 };

export function bookCase(shape: BookShape, seed: number): Case {
  const query = `mutation ($input: BookInput!) { clearBook(input: $input) {
    obligations { kind account contract { code } date dueDate amount currency }
    totals { dueDate account amount } positions { account code quantity settlementPrice } ${PROBLEMS}
  } }`;
  return caseOf(`book ${seed}`, query, { input: { ...defaultsOfBook(), ...bookOf(shape, seed) } });
}
