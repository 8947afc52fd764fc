import { useServer } from '../testing/client';

const { app } = useServer();
const get = async (url) => (await app).inject({ url });

const linksOf = (html) => [...html.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, url]) => url);

test('the page names its files by relative URLs, and each is served with its type', async () => {
  const page = await get('/');
  expect(page.headers['content-type']).toBe('text/html; charset=utf-8');

  const types = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };
  const links = linksOf(page.body);
  expect(links).toContain('playground/graphiql.min.js');
  for (const link of links) {
    expect(link).toMatch(/^playground\/[\w.-]+$/);
    const { statusCode, headers, body } = await get(`/${link}`);
    expect(statusCode).toBe(200);
    expect(headers['content-type']).toBe(`${types[link.split('.').at(-1)]}; charset=utf-8`);
    expect(body).not.toBe('');
  }
});

test('the policy allows no source but the server itself', async () => {
  const { headers, body } = await get('/');
  const directives = headers['content-security-policy'].split('; ');
  const [, nonce] = /data-style-nonce="([^"]+)"/.exec(body);
  expect(directives).toContain("default-src 'self'");
  expect(new Set(directives.flatMap((directive) => directive.split(' ').slice(1)))).toEqual(
    new Set(["'self'", "'none'", `'nonce-${nonce}'`]),
  );
  expect((await get('/')).body).not.toContain(nonce);
});

test.each([
  '/playground/',
  '/playground/route.ts',
  '/playground/constructor',
  '/playground/..%2F..%2Fpackage.json',
])('%s is not on the list of files', async (url) => {
  expect((await get(url)).statusCode).toBe(404);
});
