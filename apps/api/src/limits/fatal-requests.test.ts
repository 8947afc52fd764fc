// Requests that would take a whole heap, or give wrong money, if a check saw less than execution.
import { text } from 'node:stream/consumers';
import { JSON_TYPE, until, useLiveServer } from '../testing/live-server';
import { bookQuery, carriedBook, chainQuery, times } from '../testing/operations';

const server = useLiveServer({ capacity: { workers: 1, answerBytes: 2 ** 25 } });
const inject = async (request) => (await server.app).inject(request);
const post = (payload) => inject({ method: 'POST', url: '/graphql', payload, headers: JSON_TYPE });
const get = (search) =>
  inject({ url: `/graphql?${search}`, headers: { 'apollo-require-preflight': '1' } });

test.each([
  ['a literal', '', '2999.000000000001'],
  ["a variable's default", 'query ($to: Decimal = 2999.000000000001)', '$to'],
])('strikes in %s are priced as the resolver reads them', async (_, head, to) => {
  const { errors } = await server.send(`${head} {
    series(input: { asset: "RTS", from: "2012-01-01", to: "2031-12-31" }) {
      series { options(strikes: { from: 1000, to: ${to}, step: 1 }) { code } }
    }
  }`);
  expect(errors).toMatchObject([{ extensions: { reason: 'ANSWER_TOO_COSTLY' } }]);
});

test("a GET's query is checked as Apollo decodes it", async () => {
  const fragments = times(26, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
  const query = `{ ...F0 } ${fragments.join(' ')} fragment F26 on Query { __typename }`;
  const response = await get(`query=${encodeURIComponent(query)}%23100%`);
  expect([response.statusCode, response.json().errors[0].extensions.reason]).toEqual([
    400,
    'QUERY_TOO_MANY_REPEATS',
  ]);
});

test('a directive does not make 100,000 obligations with 25 aliases outgrow the heap', async () => {
  const aliases = times(25, (n) => `c${n}: contract { expiry { year } }`).join(' ');
  const query = bookQuery(`obligations @include(if: true) { ${aliases} }`);
  const { rawPayload } = await post({ query, variables: { input: carriedBook(1000, 100) } });
  const row = JSON.stringify(
    Object.fromEntries(times(25, (n) => [`c${n}`, { expiry: { year: 2027 } }])),
  );
  const head = `{"data":{"clearBook":{"obligations":[${row},`;
  expect(rawPayload.subarray(0, head.length).toString()).toBe(head);
  expect(rawPayload.indexOf('],"errors":[]')).toBe(head.length + 99_999 * (row.length + 1) - 1);
});

test('eight clients that stop reading hold no more than the room for answers', async () => {
  const held = () => server.metric('kopeck_held_answer_bytes');
  // Some 13 MB each, so that two fit.
  const query = chainQuery(100, times(48, (n) => `c${n}: code`).join(' '));
  const responses = await Promise.all(times(8, () => server.ask(query).response));
  const [kept, refused] = [200, 503].map((status) =>
    responses.filter((it) => it.statusCode === status),
  );
  expect([kept.length, refused.length]).toEqual([2, 6]);
  expect(refused[0].headers).toHaveProperty('retry-after');
  expect(await held()).toBe(2 * kept[0].headers['content-length']);
  expect((await server.send('{ __typename }')).status).toBe(200);

  kept[0].destroy();
  await Promise.all(responses.filter((it) => it !== kept[0]).map((it) => text(it)));
  await until(async () => (await held()) === 0);
});

describe('Windows-1251', () => {
  const in1251 = (words) =>
    Buffer.from([...words].map((it) => it.charCodeAt(0) - (it >= 'А' ? 848 : 0)));
  const NOT_UTF8 = {
    errors: [{ extensions: { code: 'BAD_REQUEST', reason: 'REQUEST_NOT_UTF8' } }],
  };

  test.each([0, 100_000])('is refused in a book, with %i blanks after it', async (blanks) => {
    const book = carriedBook(2, 1);
    const trades = [
      { ...book.trades[0], account: 'Иванов' },
      { ...book.trades[1], account: 'Петров', quantity: -1 },
    ];
    const variables = { input: { ...book, trades } };
    const body =
      JSON.stringify({ query: bookQuery('totals { account amount }'), variables }) +
      ' '.repeat(blanks);

    const refused = await post(in1251(body));
    expect([refused.statusCode, refused.json()]).toMatchObject([400, NOT_UTF8]);
    // A point is worth 1.60 roubles, and the price rose by 100.
    expect((await post(body)).json().data.clearBook.totals).toEqual([
      { account: 'Иванов', amount: '160.00' },
      { account: 'Петров', amount: '-160.00' },
    ]);
  });

  test('is refused in a URL', async () => {
    const response = await get('query={decode(code:%22%C8%E2%22){errors{code}}}');
    expect(response.json()).toMatchObject(NOT_UTF8);
  });
});
