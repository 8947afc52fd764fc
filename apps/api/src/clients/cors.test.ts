import { useServer } from '../testing/client';

const DESK = 'https://desk.example.com';
const LOCAL = 'http://localhost:5173';
const ALLOWED = 'access-control-allow-origin';

const post = async (app, origin, payload = '{ "query": "{ __typename }" }') =>
  (await app).inject({
    method: 'POST',
    url: '/graphql',
    headers: { origin, 'content-type': 'application/json' },
    payload,
  });

const preflight = async (app, origin, method = 'POST') =>
  (await app).inject({
    method: 'OPTIONS',
    url: '/graphql',
    headers: {
      origin,
      'access-control-request-method': method,
      'access-control-request-headers': 'apollo-require-preflight,content-type',
    },
  });

describe('by default', () => {
  const { app } = useServer();

  test.each([post, preflight])('no origin is allowed: %p', async (send) => {
    expect((await send(app, DESK)).headers).not.toHaveProperty(ALLOWED);
  });
});

describe('with a list of origins', () => {
  const { app } = useServer({ corsOrigins: [DESK, LOCAL] });

  test.each([DESK, LOCAL])('%s may read the answer and its request id', async (origin) => {
    const { statusCode, headers } = await post(app, origin);
    expect(statusCode).toBe(200);
    expect(headers).toMatchObject({
      [ALLOWED]: origin,
      'access-control-expose-headers': 'x-request-id',
      vary: expect.stringContaining('Origin'),
    });
    expect(headers).not.toHaveProperty('access-control-allow-credentials');
  });

  test.each(['GET', 'POST'])("the preflight of Apollo Client's %s passes", async (method) => {
    const { statusCode, headers } = await preflight(app, DESK, method);
    expect(statusCode).toBe(204);
    expect(headers).toMatchObject({
      [ALLOWED]: DESK,
      'access-control-allow-methods': expect.stringContaining(method),
      'access-control-allow-headers': 'apollo-require-preflight,content-type',
      'access-control-max-age': '600',
    });
  });

  test('a refusal can be read too', async () => {
    expect(await post(app, DESK, 'not JSON')).toMatchObject({
      statusCode: 400,
      headers: { [ALLOWED]: DESK },
    });
  });

  test.each(['https://other.example.com', 'http://desk.example.com', `${DESK}:8443`, 'null'])(
    '%s is not allowed',
    async (origin) => {
      expect((await post(app, origin)).headers).not.toHaveProperty(ALLOWED);
      expect((await preflight(app, origin)).headers).not.toHaveProperty(ALLOWED);
    },
  );
});

describe('with *', () => {
  const { app } = useServer({ corsOrigins: ['*'] });

  test.each([post, preflight])('any origin is allowed: %p', async (send) => {
    expect((await send(app, DESK)).headers[ALLOWED]).toBe('*');
  });
});
