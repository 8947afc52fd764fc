// The long run: npm run fuzz -- [--seed N] [--runs N] [--only TARGET]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { fuzz } from './fuzz';
import { loadExample, TARGETS } from './targets';

const USAGE = `Usage: npm run fuzz -- [--seed N] [--runs N] [--only TARGET]
  --seed  a whole number; a random one by default
  --runs  inputs per target, 20000 by default
  --only  one of ${Object.keys(TARGETS).join(', ')}`;

function readOptions(): { seed: number; runs: number; only?: string } | undefined {
  try {
    const text = { type: 'string' } as const;
    const { values } = parseArgs({ options: { seed: text, runs: text, only: text } });
    const { seed = String(randomInt(2 ** 31)), runs = '20000', only } = values;
    const isKnown = only === undefined || Object.hasOwn(TARGETS, only);
    const isSound = /^-?\d{1,10}$/.test(seed) && /^[1-9]\d*$/.test(runs) && isKnown;
    return isSound ? { seed: Number(seed), runs: Number(runs), only } : undefined;
  } catch {
    return undefined;
  }
}

async function main(): Promise<number> {
  const options = readOptions();
  if (!options) {
    console.error(USAGE);
    return 2;
  }
  console.log(`Seed ${options.seed}, ${options.runs} inputs per target`);
  await loadExample();
  let status = 0;
  for (const [name, target] of Object.entries(TARGETS)) {
    if (options.only && options.only !== name) continue;
    const { values, refusals, fault } = await fuzz(target, options);
    console.log(
      `${name}: ${fault ? `FAILED. ${fault}` : `${values} values, ${refusals} refusals`}`,
    );
    if (fault) status = 1;
  }
  return status;
}

void main().then((status) => (process.exitCode = status));
