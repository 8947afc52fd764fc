import { unwrap } from 'kopeck/outcome';
import { readSettings } from './settings';

test('by default it serves on loopback, port 4000, to no other origin', () => {
  expect(unwrap(readSettings([], { PORT: '', HOST: ' ' }))).toEqual({
    action: 'serve',
    port: 4000,
    host: '127.0.0.1',
    data: undefined,
    corsOrigins: [],
    logLevel: 'info',
  });
});

test('a flag wins over its variable', () => {
  const env = {
    PORT: '5000',
    HOST: '::1',
    KOPECK_DATA: 'old',
    KOPECK_WORKERS: '3',
    KOPECK_CORS_ORIGINS: 'https://a.example/, http://b.example:3000',
  };
  expect(unwrap(readSettings(['--port=0', '--data', 'new'], env))).toMatchObject({
    port: 0,
    host: '::1',
    data: 'new',
    workers: 3,
    corsOrigins: ['https://a.example', 'http://b.example:3000'],
  });
});

test('help needs no good settings', () => {
  expect(unwrap(readSettings(['-h'], { PORT: 'x' })).action).toBe('help');
});

test.each([
  [[], { PORT: '80a' }, 'PORT is "80a". Give a port from 0 to 65535.'],
  [['--port', '65536'], {}, '--port is "65536". Give a port from 0 to 65535.'],
  [['--host='], {}, '--host is "". Give an address, such as 127.0.0.1.'],
  [
    [],
    { KOPECK_LOG_LEVEL: 'loud' },
    'KOPECK_LOG_LEVEL is "loud". Give one of info, warn, error, silent.',
  ],
  [['--cors-origins', 'a.example'], {}, expect.stringContaining('origins with no path')],
  [['--cors-origins', 'https://*.example.com'], {}, expect.stringContaining('no * inside')],
  [['--workers', '0'], {}, '--workers is "0". Give a number of workers from 1 to 256.'],
  [[], { KOPECK_WORKERS: '1.5' }, expect.stringContaining('KOPECK_WORKERS is "1.5"')],
  [['--prot', '1'], {}, "Unknown option '--prot'. See kopeck --help."],
  [['--port'], {}, expect.stringMatching(/^Option '--port <value>' argument missing\. See/)],
])('%j with %j is refused in one line', (args, env, message) => {
  expect(readSettings(args, env).errors).toMatchObject([{ message }]);
});
