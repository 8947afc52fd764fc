import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { type Row, target, times, whole } from '../report';
import { interleave, median, medianRatio } from '../statistics';
import { type Book, bookOf } from '../workloads';
import { FORMS, type TradesForm, writeBook } from './files-written';

const ROUNDS = 3;
const TELL_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
/** Rows as arrays of text, which is the least that csv-parse can do. */
const PARSE = `require('csv-parse/sync').parse(fs.readFileSync(process.argv[1]), { delimiter: process.argv[2] })`;

/** A whole process, from its start to its end. */
function runNode(args: readonly string[]): { ms: number; residentMb: number; stdout: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', TELL_MEMORY, ...args],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  const ms = performance.now() - start;
  assert.equal(status, 0, stderr);
  return { ms, residentMb: Number(stderr.trim().split('\n').at(-1)) / 1024, stdout };
}

const clearing = (folder: string): string[] => ['dist/kopeck.cjs', 'clear', folder];

/** Ten times the trades are spread over ten times the accounts, so that the statement grows too. */
const bookWith = (trades: number): Book =>
  bookOf({ accounts: trades / 10_000, contracts: 20, days: 20, trades }, 0);

async function measureForm(
  form: TradesForm,
  small: Book,
  large: Book,
  root: string,
): Promise<Row[]> {
  const [smallFolder, largeFolder] = [
    mkdtempSync(join(root, 'small')),
    mkdtempSync(join(root, 'large')),
  ];
  writeBook(small, form, smallFolder);
  const trades = writeBook(large, form, largeFolder);
  const { totals } = JSON.parse(runNode([...clearing(smallFolder), '--format', 'json']).stdout) as {
    totals: unknown;
  };
  assert.deepEqual(totals, unwrap(clearBook(small)).totals, 'The command and the lib disagree.');

  let residentMb = 0;
  const subjects = [
    clearing(smallFolder),
    clearing(largeFolder),
    ['-e', PARSE, trades, form.delimiter],
  ];
  const [tenth = [], all = [], parsing = []] = await interleave(subjects, ROUNDS, async (args) => {
    const run = runNode(args);
    if (args.includes(largeFolder)) residentMb = Math.max(residentMb, run.residentMb);
    return run.ms;
  });
  const [growth, overParsing] = [medianRatio(all, tenth), medianRatio(all, parsing)];
  const work = `A million trades from a file, ${form.title}`;
  const seconds = (ms: number[]): string => `${(median(ms) / 1000).toFixed(1)} s`;
  return [
    target(
      work,
      "3× csv-parse's time at most",
      `${times(overParsing)}: ${seconds(all)} against ${seconds(parsing)}`,
      overParsing <= 3,
    ),
    target(
      'The same, against a tenth of them',
      '12× the time at most, under 2 GB',
      `${times(growth)}; ${whole(residentMb)} MB resident`,
      growth <= 12 && residentMb < 2048,
    ),
  ];
}

export async function measureFiles(): Promise<Row[]> {
  const [small, large] = [bookWith(100_000), bookWith(1_000_000)];
  const root = mkdtempSync(join(tmpdir(), 'kopeck-bench-'));
  try {
    const rows: Row[] = [];
    for (const form of FORMS) rows.push(...(await measureForm(form, small, large, root)));
    return rows;
  } finally {
    rmSync(root, { recursive: true });
  }
}
