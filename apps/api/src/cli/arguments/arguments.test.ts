import { kopeck, kopeckJson } from '../testing/run-command';
import { findCommand } from './find-command';
import { COMMANDS, flagsOf } from './flags';

test.each([
  '',
  '--port 4000',
  '--data clear',
  '--host check',
  '--data=rows --port 0 stray',
  '--help',
  '-v',
  '--print-schema',
])('"kopeck %s" is the server\'s', (args) => {
  expect(findCommand(args.split(' ').filter(Boolean))).toBeUndefined();
});

test('flags may come before the subcommand', () => {
  expect(findCommand(['--data', 'rows', '--language', 'ru', 'check', '.'])).toBe('check');
});

test.each([
  ['chek .', 'Did you mean check?'],
  ['trades.csv', 'Use decode, clear, check, or no command'],
  ['clear', 'add --example'],
  ['clear . --form=json', 'Did you mean --format?'],
  ['clear . --acount=A', 'Did you mean --account?'],
  ['clear . --tolerance 1', 'kopeck clear has no option "--tolerance"'],
  ['clear . --from', '--from needs a value'],
  ['clear . --account --explain', '--account needs a value'],
  ['clear . --fetch=no --iss-url=http://127.0.0.1:1/', '--fetch takes no value'],
  ['clear . --to 2026-11-16 --to 2026-11-17', '--to is given twice'],
  ['clear . --from 2026-02-30', '--from: '],
  ['clear . --format xml', '--format: '],
  ['clear . --language de', '--language: '],
  ['clear . -o out.xlsx', 'ends in .csv'],
  ['clear . --iss-url iss.example', 'is not a base address'],
  ['clear . --iss-timeout 0', 'is not a number of seconds'],
  ['clear . --from --language=ru', 'error: --from needs'],
  ['clear --language ru . --from', 'ошибка: После --from'],
])('"kopeck %s" is refused with the fix', async (args, fix) => {
  expect(await kopeck(args.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(fix),
  });
});

test('a refusal is JSON too, when JSON was asked for', async () => {
  expect((await kopeckJson(['clear', '--to', 'x'])).errors).toMatchObject([{ path: ['--to'] }]);
});

test('--explain is not dropped in silence from CSV', async () => {
  const { stderr } = await kopeck(['decode', 'SiZ6', '--explain', '--format', 'csv']);
  expect(stderr).toMatch(/^warning: --explain: /);
});

test.each(COMMANDS)('the help of %s has each flag, within 80 columns', async (command) => {
  for (const language of ['en', 'ru']) {
    const { status, stdout } = await kopeck([command, '--help', '--language', language]);
    expect(status).toBe(0);
    for (const flag of flagsOf(command)) expect(stdout).toContain(`--${flag} `);
    expect(stdout).not.toMatch(/^.{81}/m);
  }
});
