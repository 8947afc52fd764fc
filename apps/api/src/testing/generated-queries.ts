import fc from 'fast-check';
import { getNamedType, isObjectType } from 'graphql';
import { carriedBook, RTS_DAY, times } from './operations';

/** An argument's value in GraphQL's own notation. `#PUT` stands for the enum value. */
const literal = (value) =>
  JSON.stringify(value)
    .replace(/"(\w+)":/g, '$1:')
    .replace(/"#(\w+)"/g, '$1');
export const argumentsOf = (values) => `(${literal(values).slice(1, -1)})`;

const CODES = [
  'SBERP170523CE130',
  'RI110000BC7',
  'br-7.21m250621ca50',
  'UR200000I5JH',
  'РИ1',
  RTS_DAY.code,
];
const EXPIRY = {
  code: RTS_DAY.code,
  date: '2027-03-18',
  quantity: 3,
  referencePrice: '1400',
  underlyingPrice: '120000',
  usdRate: '80',
};
const busyBook = carriedBook(2, 3);
/** An option that is exercised in part and then expires, hedged with the future that it delivers. */
function hedgedBook() {
  const dates = ['16', '17', '18', '19'].map((day) => `2026-03-${day}`);
  const [option, future] = ['RTS-3.26M190326PA110000', 'RTS-3.26'];
  const account = 'Ж'.repeat(200);
  const daily = (make) => dates.map((date, day) => ({ date, ...make(day) }));
  return {
    from: dates[0],
    to: dates[3],
    marginDeliveries: true,
    positions: [{ account, code: option, quantity: 5, settlementPrice: '1000' }],
    trades: times(20, (n) => ({
      account,
      code: future,
      date: dates[1],
      quantity: 1,
      price: `${108_000 + 10 * n}`,
    })),
    instructions: [{ account, code: option, date: dates[1], kind: '#EXERCISE', quantity: 2 }],
    settlementPrices: [
      ...daily((day) => ({ code: option, price: `${1100 + 100 * day}` })),
      ...daily((day) => ({ code: future, price: `${109_000 - 100 * day}` })),
    ],
    usdRates: daily(() => ({ rate: '80' })),
  };
}

/** Its price never moves, so all its steps fall to its first day. */
const stillBook = carriedBook(1, 60);
const BOOKS = [
  hedgedBook(),
  {
    ...stillBook,
    trades: times(100, (n) => ({ ...stillBook.trades[0], price: `${1000 + 10 * n}` })),
    settlementPrices: stillBook.settlementPrices.map((row) => ({ ...row, price: '1500' })),
  },
  carriedBook(4, 6),
  { ...busyBook, trades: times(30, (n) => ({ ...busyBook.trades[n % 2], price: `${1401 + n}` })) },
  {
    ...busyBook,
    trades: busyBook.trades.map((trade) => ({
      ...trade,
      account: 'Ж'.repeat(200),
      client: 'Я'.repeat(200),
    })),
  },
  { ...carriedBook(3, 40), settlementPrices: [], usdRates: [] },
];
const STRIKES = [
  { from: 100_000, to: 110_000, step: 2500 },
  { from: 1, to: '7.000000000001', step: '0,5' },
  { from: 'a', to: 'b', step: 'c' },
];

/** Arguments that give answers, and arguments that give problems, for each field that needs some. */
export const ARGUMENTS = {
  'Query.__type': [{ name: 'Contract' }, { name: 'BookInput' }],
  'Query.decode': CODES.map((code) => ({ code })),
  'Query.decodeAll': [{ codes: CODES }, { codes: CODES[0] }],
  'Query.decodeFuture': ['RIZ6', 'Si-12.26', 'USDRUBF', CODES[0]].map((code) => ({ code })),
  'Query.encode': [
    {
      input: {
        format: '#MOEX_LONG',
        underlying: 'SBER',
        type: '#CALL',
        strike: 130,
        lastTradingDay: '2023-05-17',
      },
    },
  ],
  'Query.calendar': [
    { from: '2027-12-20', to: '2028-01-10' },
    { from: 'a', to: 'b' },
  ],
  'Query.series': ['RTS', 'IUSD2', 'NONE'].map((asset) => ({
    input: { asset, from: '2026-12-01', to: '2026-12-20' },
  })),
  'Series.options': [{ strikes: STRIKES[0], type: '#PUT' }, { strikes: STRIKES[1] }],
  'Series.chain': STRIKES.map((strikes) => ({ strikes })),
  'Mutation.computePremium': [
    {
      input: {
        code: CODES[0],
        date: '2023-05-10',
        quantity: 2,
        price: '3.5',
        terms: { minStep: '0.01', stepValue: '0.01' },
      },
    },
  ],
  'Mutation.computeVariationMargin': [
    { input: RTS_DAY },
    { input: { ...RTS_DAY, date: 'a', usdRate: 'b' } },
  ],
  'Mutation.computeExercise': [{ input: EXPIRY }],
  'Mutation.clearBook': BOOKS.map((input) => ({ input })),
  // 160 is the margin of one contract's first day, so these have a wrong sign, a wrong scale and no cause.
  'Mutation.reconcile': BOOKS.map((book) => {
    const { account, client, code } = book.trades[0];
    const reported = [book.from, book.to].flatMap((date) =>
      ['-160', '1600', '7'].map((amount, n) => ({
        account: n ? `A${n}` : account,
        client,
        code,
        date,
        amount,
      })),
    );
    return { input: { book, reported } };
  }),
};

const DIRECTIVES = [
  '',
  '',
  '',
  '',
  '@include(if: true)',
  '@skip(if: $no)',
  '@skip(if: true)',
  '@include(if: $no)',
];
const MAX_DEPTH = 6;

/**
 * Operations on one root field, which select any of the fields that the schema has below it. Each
 * comes with a `bare` one, which has the same arguments and selects nothing but the type's name.
 */
export function operationsOn(root, field) {
  const selectionOf = (parent, own, depth) => {
    const type = getNamedType(own.type);
    const given = ARGUMENTS[`${parent.name}.${own.name}`]?.map(argumentsOf);
    const language = own.args.some(({ name }) => name === 'language');
    const below = isObjectType(type) ? setOf(type, depth + 1) : fc.constant('');
    return fc
      .tuple(fc.constantFrom(...(given ?? (language ? ['', '(language: RU)'] : ['']))), below)
      .map(
        ([args, set]) =>
          (directive, selection = set) =>
            `${own.name}${args} ${directive} ${selection}`,
      );
  };

  const setOf = (type, depth) => {
    const fields = Object.values(type.getFields()).filter(
      (own) => depth < MAX_DEPTH || !isObjectType(getNamedType(own.type)),
    );
    // Few fields at a time, so that a cheap one cannot hide behind a dear one's margin.
    return fc
      .subarray(fields, {
        minLength: Math.min(1, fields.length),
        maxLength: Math.min(3, fields.length),
      })
      .chain((chosen) =>
        fc.tuple(
          ...chosen.map((own) =>
            fc.tuple(selectionOf(type, own, depth), fc.constantFrom(...DIRECTIVES), fc.nat(20)),
          ),
        ),
      )
      .map((parts) => {
        const texts = parts.map(([write, directive, style], index) => {
          if (style === 0) return `${'long_alias_'.repeat(15)}${index}: ${write(directive)}`;
          return style === 1
            ? `... on ${type.name} ${directive} { ${write('')} }`
            : write(directive);
        });
        return `{ ${texts.join(' ') || '__typename'} }`;
      });
  };

  const operationOf = (selection) =>
    `${root.name.toLowerCase()} ($no: Boolean = false) { ${selection} }`;
  return selectionOf(root, field, 0).map((write) => ({
    query: operationOf(write('@skip(if: $no)')),
    bare: operationOf(write('@skip(if: $no)', '{ __typename }')),
  }));
}
