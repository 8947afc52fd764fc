import { kopeck, kopeckJson } from '../testing/run-command';

const codesIn = async (stdin) =>
  (await kopeckJson(['decode'], { stdin })).results.map(({ code }) => code);

test('it tells what an option and a future mean', async () => {
  const { status, stdout, stderr } = await kopeck(['decode', 'RI110000BK6', 'SiZ6']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^RTS-12.26M191126CA110000 +RI110000BK6 +2026-11-19 .*\n.*call.*110000/m);
  expect(stdout).toMatch(/^Si-12.26 +SiZ6 +2026-12-17/m);
});

test('--explain names each part of the code', async () => {
  expect((await kopeck(['decode', 'RI110000BK6', '--explain'])).stdout).toMatch(
    /^ +K +November, call$/m,
  );
});

test('a bad code is named and gives status 2, and the others are still answered', async () => {
  const { status, stderr, results } = await kopeckJson(['decode', 'RI110000BZ6', 'SiZ6']);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: Code "RI110000BZ6": /);
  expect(results).toMatchObject([
    { contract: null, errors: [{ message: expect.stringContaining('"Z"') }] },
    { future: { code: 'Si-12.26' }, errors: [] },
  ]);
});

test('--as-of places a one-digit year', async () => {
  const { results } = await kopeckJson(['decode', 'SiZ6', '--as-of', '2016-06-01']);
  expect(results[0].future.code).toBe('Si-12.16');
});

test('standard input may have lines, lists, a code with a space, and UTF-16', async () => {
  expect(await codesIn('SiZ6\r\n\r\nRIZ6, BRZ6\nRTS-12.26M191126CA 110000')).toEqual([
    'SiZ6',
    'RIZ6',
    'BRZ6',
    'RTS-12.26M191126CA 110000',
  ]);
  expect(await codesIn(Buffer.from('\uFEFFSiZ6\r\n', 'utf16le'))).toEqual(['SiZ6']);
});

test.each([
  ['no code', '\n', 'CODES_NOT_GIVEN'],
  ['too many', 'x\n'.repeat(200_001), 'CODES_INPUT_TOO_LONG'],
])('%s is refused', async (_, stdin, reason) => {
  expect(await kopeckJson(['decode'], { stdin })).toMatchObject({
    status: 2,
    errors: [{ reason }],
  });
});

test('CSV has a row for each code, refused or not', async () => {
  const { stdout } = await kopeck(['decode', '--format', 'csv', '=1+1', 'SiZ6']);
  expect(stdout.split('\r\n').slice(1, 3)).toEqual([
    expect.stringMatching(/^'=1\+1,,,.*fits no format/),
    expect.stringMatching(/^SiZ6,Si-12.26,SiZ6,Si,FUTURE,/),
  ]);
});
