// npm run bench [-- NAME...] runs the named measures, or all of them.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { measureClearing, measureScaling } from './measures/clearing';
import { measureBook, measureDecode, measureDecodeAll, measureStart } from './measures/serving';
import { measureSoak } from './measures/soak';
import { measureWaiting } from './measures/waiting';
import { buildRivals } from './servers';

const MEASURES = new Map<string, () => Promise<void>>([
  ['decode', measureDecode],
  ['decodeAll', measureDecodeAll],
  ['book', measureBook],
  ['clearing', measureClearing],
  ['scaling', measureScaling],
  ['start', measureStart],
  ['waiting', measureWaiting],
  ['soak', measureSoak],
]);

const ALONE = '--alone';

async function main(names: readonly string[]): Promise<void> {
  if (names[0] === ALONE) return MEASURES.get(names[1] ?? '')?.();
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
  // Each measure has a process of its own, so that none inherits another's heap.
  for (const name of names.length > 0 ? names : MEASURES.keys()) {
    execFileSync(process.execPath, [...process.execArgv, __filename, ALONE, name], {
      stdio: 'inherit',
    });
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
