// npm run bench [-- NAME...] runs the named measures, or all of them.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus, totalmem } from 'node:os';
import { measureClearing, measureScaling } from './measures/clearing';
import { measureFiles } from './measures/files';
import { measureBook, measureDecode, measureDecodeAll, measureStart } from './measures/serving';
import { measureSoak } from './measures/soak';
import { measurePair, measureWaiting } from './measures/waiting';
import { markdownOf, type Row } from './report';
import { buildRivals } from './servers';

const MEASURES = new Map<string, () => Promise<Row[]>>([
  ['decode', measureDecode],
  ['decodeAll', measureDecodeAll],
  ['book', measureBook],
  ['clearing', measureClearing],
  ['scaling', measureScaling],
  ['files', measureFiles],
  ['start', measureStart],
  ['waiting', measureWaiting],
  ['pair', measurePair],
  ['soak', measureSoak],
]);

const ALONE = '--alone';

/** Each measure has a process of its own, so that none inherits another's heap. */
async function runAlone(name: string): Promise<Row[]> {
  const began = performance.now();
  let rows: Row[] = [];
  const child = fork(__filename, [ALONE, name]).on('message', (sent: Row[]) => (rows = sent));
  const [status] = await once(child, 'close');
  if (status !== 0) process.exitCode = 1;
  const seconds = Math.round((performance.now() - began) / 1000);
  console.error(`${name} ${status === 0 ? 'took' : 'failed after'} ${seconds} s`);
  return rows;
}

async function main(names: readonly string[]): Promise<void> {
  if (names[0] === ALONE) {
    process.send?.(await MEASURES.get(names[1] ?? '')?.(), () => process.disconnect());
    return;
  }
  const unknown = names.find((name) => !MEASURES.has(name));
  if (unknown)
    throw new Error(
      `There is no measure "${unknown}". Choose from ${[...MEASURES.keys()].join(', ')}.`,
    );

  const memory = (totalmem() / 2 ** 30).toFixed(0);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${memory} GB. Medians of interleaved rounds.`,
  );
  await buildRivals();
  const rows: Row[] = [];
  for (const name of names.length > 0 ? names : MEASURES.keys())
    rows.push(...(await runAlone(name)));
  console.log(`\n${await markdownOf(rows)}`);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
