import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import type { Result } from 'kopeck/outcome';
import { checkResult } from './check-result';
import type { Target } from './targets';

export interface FuzzOptions {
  readonly runs: number;
  readonly seed?: number;
  /** A call that takes longer is stopped, and counts as a hang. */
  readonly hangMs?: number;
}

export interface Findings {
  /** How many inputs gave a value. With none, only the first checks were reached. */
  readonly values: number;
  readonly refusals: number;
  /** The smallest input found that fails, and how it does. */
  readonly fault: string | null;
}

// A timer cannot interrupt a loop that never yields, but a script's timeout can.
const RUN = new Script('run()');

export async function fuzz({ inputs, call }: Target, options: FuzzOptions): Promise<Findings> {
  const { runs, seed, hangMs = 30_000 } = options;
  const context = createContext();
  let [values, refusals] = [0, 0];

  const property = fc.asyncProperty(inputs, async (input) => {
    const start = performance.now();
    context['run'] = (): unknown => call(input as never);
    const result: Result<unknown> = await RUN.runInContext(context, { timeout: hangMs });
    // What follows a call's first await is out of the script's reach, and can only be timed.
    if (performance.now() - start > hangMs) throw new Error('The call timed out.');
    checkResult(result);
    if (result.ok) values++;
    else refusals++;
  });
  const details = await fc.check(property, { numRuns: runs, ...(seed !== undefined && { seed }) });
  if (!details.failed) return { values, refusals, fault: null };
  const error = details.errorInstance as Error | null;
  const input = fc.stringify(details.counterexample?.[0]);
  return { values, refusals, fault: `Seed ${details.seed}, input ${input}\n${error?.stack}` };
}
