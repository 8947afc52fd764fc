import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { Messenger } from '../terminal/messenger';
import { EXAMPLE, exampleFile, kopeck, screenOf, useFolders } from '../testing/run-command';
import { deliver } from './deliver';

const folderWith = useFolders();
const failingWith = (code) =>
  new Writable({
    write: (_, __, done) => done(Object.assign(new Error(), { code, syscall: 'write' })),
  }).on('error', () => undefined);

test.each(
  ['clear', 'check'].flatMap((command) => ['txt', 'json', 'csv'].map((type) => [command, type])),
)('%s into a .%s among its own inputs can be run again', async (command, type) => {
  for (const language of ['en', 'ru']) {
    const folder = folderWith({}, EXAMPLE);
    const [output, positions] = [join(folder, `out.${type}`), join(folder, 'closing.csv')];
    const args = [command, folder, '--language', language];
    const expected = await kopeck([...args, '--format', type === 'txt' ? 'table' : type]);
    for (let run = 0; run < 2; run++) {
      const { status, stdout } = await kopeck([
        ...args,
        '-o',
        output,
        '--save-positions',
        positions,
      ]);
      expect({ status, stdout }).toEqual({ status: expected.status, stdout: '' });
      expect(readFileSync(output, 'utf8')).toBe(expected.stdout);
    }
  }
});

test.each(['--output', '--save-positions'])('%s never writes over an input', async (flag) => {
  const trades = join(folderWith({}, EXAMPLE), 'trades.csv');
  const { status, stderr } = await kopeck(['clear', join(trades, '..'), flag, trades]);
  expect(status).toBe(2);
  expect(stderr).toContain('would be lost');
  expect(readFileSync(trades, 'utf8')).toBe(exampleFile('trades.csv'));
});

test.each([
  ['bad input', ['--to', '2026-11-25']],
  ['a second file that cannot be written', ['--save-positions', 'no/such/folder.csv']],
])('%s leaves the earlier result as it was', async (_, args) => {
  const folder = folderWith({ 'out.csv': 'earlier' });
  expect((await kopeck(['clear', EXAMPLE, '-o', join(folder, 'out.csv'), ...args])).status).toBe(2);
  expect(readdirSync(folder)).toEqual(['out.csv']);
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe('earlier');
});

test('a fault halfway through a file leaves none of it', async () => {
  const folder = folderWith();
  function* content() {
    yield 'x'.repeat(100_000);
    throw new Error('halfway');
  }
  await expect(
    deliver([{ path: join(folder, 'out'), content: content() }], screenOf()),
  ).rejects.toThrow('halfway');
  expect(readdirSync(folder)).toEqual([]);
});

test('a closed pipe keeps the status, and a full disk does not', async () => {
  const closed = await kopeck(['check', EXAMPLE], { stdout: failingWith('EPIPE') });
  expect(closed).toMatchObject({ status: 1, stderr: expect.not.stringContaining('error') });
  const full = await kopeck(['check', EXAMPLE], { stdout: failingWith('ENOSPC') });
  expect(full).toMatchObject({ status: 2, stderr: expect.stringContaining('ENOSPC') });
});

test('on a terminal prose wraps, and in a pipe it does not', async () => {
  const cause = /trade 7004 is left out: the sale of 1 BR-12.26 at 65.08/;
  expect((await kopeck(['check', EXAMPLE])).stdout).toMatch(cause);
  expect((await kopeck(['check', EXAMPLE], { columns: 70 })).stdout).not.toMatch(/^.{71}/m);
});

test("a name's control codes do not reach the terminal", async () => {
  const { stdout, stderr } = await kopeck(['decode', 'Si\x1b[2JZ6', '--format', 'csv'], {
    columns: 80,
  });
  expect(stdout + stderr).not.toContain('\x1b[2J');
});

test('progress shows on a terminal after half a second, and is wiped before a message', () => {
  const shown = (screen) => {
    let now = 0;
    const messenger = new Messenger(screen, 'EN', () => now);
    for (now of [100, 600, 650]) messenger.progress({ EN: 'Reading', RU: 'Чтение' }, `${now}`);
    messenger.say('Done.');
    return screen.text;
  };
  expect(shown(screenOf(80))).toBe('\r\x1b[KReading… 600\r\x1b[KDone.\n');
  expect(shown(screenOf())).toBe('Done.\n');
});
