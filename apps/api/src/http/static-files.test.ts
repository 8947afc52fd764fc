import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Fastify from 'fastify';
import { filesIn, serveFiles } from './static-files';

const SCRIPT = 'console.log("вариационная маржа");\n'.repeat(200);
const root = mkdtempSync(join(tmpdir(), 'kopeck-files-'));
mkdirSync(join(root, 'site/scripts'), { recursive: true });
writeFileSync(join(root, 'site/index.html'), '<p>Kopeck</p>');
writeFileSync(join(root, 'site/scripts/main.js'), SCRIPT);
writeFileSync(join(root, 'private.txt'), 'private');
afterAll(() => rmSync(root, { recursive: true }));

const app = Fastify();
serveFiles(app, '/site/', () => filesIn(join(root, 'site')), { 'x-own': 'yes' });
serveFiles(app, '/unbuilt/', () => filesIn(join(root, 'unbuilt')));
const get = (url, headers = {}) => app.inject({ url, headers });

test('the prefix itself serves index.html, with the given headers', async () => {
  expect(await get('/site/')).toMatchObject({
    body: '<p>Kopeck</p>',
    headers: { 'content-type': 'text/html; charset=utf-8', 'x-own': 'yes' },
  });
});

test('a large file is compressed only for a client that accepts it', async () => {
  const zipped = await get('/site/scripts/main.js', { 'accept-encoding': 'br, gzip' });
  expect(zipped.headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
  expect(gunzipSync(zipped.rawPayload).toString()).toBe(SCRIPT);
  expect((await get('/site/scripts/main.js')).body).toBe(SCRIPT);
  expect((await get('/site/scripts/main.js', { 'accept-encoding': 'gzip;q=0' })).body).toBe(SCRIPT);
});

test('a file that the browser has is not sent again', async () => {
  const { etag } = (await get('/site/')).headers;
  expect(await get('/site/', { 'if-none-match': etag })).toMatchObject({
    statusCode: 304,
    body: '',
  });
  expect((await get('/site/scripts/main.js', { 'if-none-match': etag })).statusCode).toBe(200);
});

test.each(['/site/..%2Fprivate.txt', '/site/scripts', '/site/constructor', '/unbuilt/'])(
  '%s is not found',
  async (url) => expect((await get(url)).statusCode).toBe(404),
);
