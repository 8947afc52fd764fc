import { readFileSync } from 'node:fs';
import { CombinedGraphQLErrors, gql, HttpLink } from '@apollo/client';
import { buildSchema } from '../schema/build-schema';
import { useListeningServer } from './testing/listening';
import { evaluate, MANUAL_FILES, MANUAL_URL } from './testing/manual';

const server = useListeningServer();

// The client under test is made by the manual's own code.
const SET_UP = MANUAL_FILES['src/client.ts'];
const newClient = (setUp = SET_UP) => evaluate(setUp.replace(MANUAL_URL, server.url)).client;

afterEach(() => jest.restoreAllMocks());

const DECODE = gql`
  query Decode($code: String!) {
    decode(code: $code) {
      contract {
        strike
        expiry {
          date
        }
      }
      errors {
        code
        path
      }
    }
  }
`;

const CLEAR = gql`
  mutation Clear($input: BookInput!) {
    clearBook(input: $input) {
      totals {
        dueDate
        amount
      }
      positions {
        account
        client
        code
        quantity
        settlementPrice
      }
      errors {
        code
        path
      }
    }
  }
`;

const code = 'BR-12.26M251126CA75';
const bookOf = (date, price, rate, rows) => ({
  from: date,
  to: date,
  settlementPrices: [{ code, date, price }],
  usdRates: [{ date, rate }],
  ...rows,
});
const FRIDAY = bookOf('2026-11-20', '1.18', '80.1234', {
  trades: [{ account: 'DESK', code, date: '2026-11-20', quantity: 4, price: '1.10' }],
});
const mondayAfter = ({ positions }) => bookOf('2026-11-23', '1.31', '80.5', { positions });
const clear = async (client, input) =>
  (await client.mutate({ mutation: CLEAR, variables: { input } })).data.clearBook;

test('a query gives decimals and dates as strings', async () => {
  const { data } = await newClient().query({ query: DECODE, variables: { code } });
  expect(data.decode).toMatchObject({
    contract: { strike: '75', expiry: { date: '2026-11-25' } },
    errors: [],
  });
});

test('bad input comes as typed data, all at once, and nothing is thrown', async () => {
  const [trade] = FRIDAY.trades;
  const trades = [
    { ...trade, price: 'dear' },
    { ...trade, code: 'BR-12.26M311126CA75' },
  ];
  const { errors, totals } = await clear(newClient(), { ...FRIDAY, trades });
  expect(totals).toEqual([]);
  expect(errors).toMatchObject([
    { code: 'INVALID_INPUT', path: ['input', 'trades', '0', 'price'] },
    { code: 'INVALID_CODE', path: ['input', 'trades', '1', 'code'] },
  ]);
});

test.each([
  ['GRAPHQL_VALIDATION_FAILED', gql('{ noSuchField }'), {}],
  ['BAD_USER_INPUT', DECODE, { code: 75 }],
  [
    'LIMIT_EXCEEDED',
    gql(`{ ${Array.from({ length: 1000 }, (_, n) => `a${n}: assets { code }`).join(' ')} }`),
    {},
  ],
])('a request refused with %s is thrown with that code', async (expected, query, variables) => {
  const error = await newClient()
    .query({ query, variables })
    .catch((thrown) => thrown);
  expect(CombinedGraphQLErrors.is(error)).toBe(true);
  expect(error.errors[0].extensions.code).toBe(expected);
});

test("a mutation's closing positions open the next period", async () => {
  const client = newClient();
  const friday = await clear(client, FRIDAY);
  // 4 × (945.46 − 881.36), then at k = 805, 4 × (1054.55 − 949.90).
  expect(friday.totals).toMatchObject([{ dueDate: '2026-11-23', amount: '256.40' }]);
  expect(friday.positions).toMatchObject([{ __typename: 'Position', quantity: 4 }]);
  expect((await clear(client, mondayAfter(friday))).totals).toMatchObject([
    { dueDate: '2026-11-24', amount: '418.60' },
  ]);
});

test('they are refused while they still carry __typename', async () => {
  const client = newClient();
  client.setLink(new HttpLink({ uri: server.url }));
  const error = await clear(client, mondayAfter(await clear(client, FRIDAY))).catch((e) => e);
  expect(CombinedGraphQLErrors.is(error)).toBe(true);
  expect(error.message).toContain('"__typename" is not defined');
});

test('a query is registered once, and then goes by GET as its hash', async () => {
  const sent = jest.spyOn(globalThis, 'fetch');
  const client = newClient();
  const query = gql('query Once($code: String!) { decode(code: $code) { contract { strike } } }');
  const strikeOf = async (code) =>
    (await client.query({ query, variables: { code } })).data.decode.contract.strike;

  expect(await strikeOf('BR-12.26M251126CA75')).toBe('75');
  expect(await strikeOf('BR-12.26M251126CA80')).toBe('80');

  const calls = sent.mock.calls;
  expect(calls.map(([, { method }]) => method)).toEqual(['GET', 'POST', 'GET']);
  expect(JSON.parse(calls[1][1].body).query).toContain('query Once');
  const { searchParams } = new URL(calls[2][0]);
  expect(searchParams.has('query')).toBe(false);
  expect(JSON.parse(searchParams.get('extensions')).persistedQuery.sha256Hash).toMatch(
    /^[\da-f]{64}$/,
  );
  expect(calls[2][1].headers['apollo-require-preflight']).toBe('true');
});

describe('a fragment on Outcome', () => {
  const query = gql`
    query Noted {
      decode(code: "BR-12.26M311126CA75") {
        contract {
          code
        }
        ...Notes
      }
      series(input: { asset: "RTS", from: "2026-12-17", to: "2026-12-17" }) {
        series {
          chain {
            ...Notes
          }
        }
      }
    }
    fragment Notes on Outcome {
      errors {
        code
      }
    }
  `;

  test('brings its errors, from the server and then from the cache', async () => {
    const client = newClient();
    const expected = {
      decode: { errors: [{ code: 'INVALID_CODE' }] },
      series: { series: [{ chain: { errors: [{ code: 'INVALID_INPUT' }] } }] },
    };
    expect((await client.query({ query })).data).toMatchObject(expected);
    expect(client.readQuery({ query })).toMatchObject(expected);
  });

  test('loses them in silence without possibleTypes', async () => {
    const { data } = await newClient(SET_UP.replace('({ possibleTypes })', '()')).query({ query });
    expect(data.decode).toEqual({ __typename: 'ContractResult', contract: null });
  });

  test('is known to fit every type that has errors', () => {
    const withErrors = Object.values(buildSchema().getTypeMap())
      .filter((type) => type.getFields?.().errors && type.name !== 'Outcome')
      .map(({ name }) => name);
    expect(JSON.parse(readFileSync('possible-types.json', 'utf8'))).toEqual({
      Outcome: withErrors.sort(),
    });
  });
});

test('the cache keeps apart the contracts that one short code means in two decades', async () => {
  const query = gql(
    'query Dated($asOf: Date) { decode(code: "RI100000BL6", asOf: $asOf) { contract { code expiry { date } } } }',
  );
  const client = newClient();
  const days = ['2016-12-01', '2026-12-01'];
  for (const asOf of days) await client.query({ query, variables: { asOf } });
  expect(
    days.map(
      (asOf) => client.readQuery({ query, variables: { asOf } }).decode.contract.expiry.date,
    ),
  ).toEqual(['2016-12-15', '2026-12-17']);
});
