import { useServer } from '../testing/client';

const { app } = useServer();
const query = '{ __typename }';
const get = async (query, headers) =>
  (await app).inject({ url: '/graphql', query: { query }, headers });

test('a GET that any page could send is refused, and told which header it lacks', async () => {
  const response = await get(query, {});
  expect(response.statusCode).toBe(400);
  expect(response.json()).toEqual({
    errors: [
      {
        message: expect.stringContaining('apollo-require-preflight'),
        extensions: { code: 'BAD_REQUEST' },
      },
    ],
  });
});

test.each([
  { 'apollo-require-preflight': 'true' },
  { 'x-apollo-operation-name': 'Name' },
  { 'content-type': 'application/json' },
])('a GET with %j is answered', async (headers) => {
  expect((await get(query, headers)).json()).toEqual({ data: { __typename: 'Query' } });
});

test('a mutation by GET is refused even with the header', async () => {
  const response = await get('mutation { __typename }', { 'apollo-require-preflight': 'true' });
  expect(response.statusCode).toBe(405);
});

test.each(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data; boundary=x'])(
  "a form's POST as %s is refused",
  async (type) => {
    const response = await (
      await app
    ).inject({
      method: 'POST',
      url: '/graphql',
      headers: { 'content-type': type },
      payload: JSON.stringify({ query }),
    });
    expect(response.statusCode).toBe(415);
    expect(response.json()).not.toHaveProperty('data');
  },
);
