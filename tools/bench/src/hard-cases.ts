import type { Case } from './client';
import { bookOf, caseOf } from './workloads';

/** A request, and what its answer must contain. */
export type Trial = readonly [one: Case, expected: string];

const repeat = (count: number, make: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => make(n)).join(' ');

const chain = (from: string, to: string, strikes: string, fields: string): string =>
  `{ series(input: { asset: "RTS", from: "${from}", to: "${to}" }) { series { options(strikes: { ${strikes}, step: 1 }) { ${fields} } } } }`;

/** A tiny request for an answer of some 68 MB. */
export const LONG_CHAIN = caseOf(
  'chain',
  chain(
    '2025-01-01',
    '2025-12-31',
    'from: 1, to: 1000',
    repeat(24, (n) => `c${n}: code`),
  ),
);

/** 100,000 obligations with 25 aliases each, under a directive. */
export function aliasedBook(): Trial {
  const aliases = repeat(25, (n) => `c${n}: contract { expiry { year } }`);
  const query = `mutation ($input: BookInput!) { clearBook(input: $input) { obligations @include(if: true) { ${aliases} } } }`;
  const input = bookOf({ accounts: 50, contracts: 20, days: 100, trades: 1000 }, 0);
  return [caseOf('aliases', query, { input }), '"c24":{"expiry":{"year":2026}}}]}}}'];
}

const DOUBLING = `{ ...F0 } ${repeat(26, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F26 on Query { __typename }`;

const BAD_TRIALS: readonly ((n: number) => Trial)[] = [
  (n) => [caseOf('code', `{ decode(code: "RI${n}ZZ") { errors { code } } }`), 'INVALID_CODE'],
  (n) => [
    caseOf('asset', `{ decode(code: "X${n}-3.27M180327CA1") { contract { asset } } }`),
    `"X${n}"`,
  ],
  (n) => [caseOf('field', `{ field${n} }`), 'GRAPHQL_VALIDATION_FAILED'],
  (n) => [caseOf('syntax', `{ a${n}(`), 'GRAPHQL_PARSE_FAILED'],
  (n) => [caseOf('depth', `${'{ a '.repeat(50)}${n}`), 'LIMIT_EXCEEDED'],
  (n) => [
    caseOf('variable', 'query ($c: String!) { decode(code: $c) { errors { code } } }', { c: n }),
    'BAD_USER_INPUT',
  ],
  (n) => [{ key: 'json', body: `{"query": ${n}` }, 'BAD_REQUEST'],
  (n) => [
    { key: 'get', body: '', search: `query=${encodeURIComponent(DOUBLING)}%23${n}%` },
    'LIMIT_EXCEEDED',
  ],
  // These bytes are «Иванов» in Windows-1251.
  (n) => [
    { key: '1251', body: Buffer.from(`{"variables":{"account":"Èâàíîâ ${n}"}}`, 'latin1') },
    'REQUEST_NOT_UTF8',
  ],
];

/** Each is new, so that it presses on the caches. */
export const badTrial = (n: number): Trial =>
  (BAD_TRIALS[n % BAD_TRIALS.length] as (n: number) => Trial)(n);

/** Twenty years of chains, whose last strike has more digits than a float keeps. */
export const ENDLESS_CHAINS: Trial = [
  caseOf('strikes', chain('2012-01-01', '2031-12-31', 'from: 1000, to: 2999.000000000001', 'code')),
  'ANSWER_TOO_COSTLY',
];
