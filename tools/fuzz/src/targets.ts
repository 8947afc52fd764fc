import fc from 'fast-check';
import { parseDate } from 'kopeck/calendar';
import { clearBook } from 'kopeck/clearing';
import { type Context, decode, type DecodeOptions, encode, listSeries } from 'kopeck/contracts';
import { parseDecimal } from 'kopeck/decimal';
import { computeExercise } from 'kopeck/expiration';
import { type Result, unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { loadFiles } from '../../../apps/api/src/reference-data/load-files';
import * as calls from './calls';
import { csvFile, EXAMPLE_FILES } from './csv';
import { field } from './fields';
import { around } from './text';
import { date, decimal } from './values';

export interface Target {
  readonly inputs: fc.Arbitrary<unknown>;
  /** It is given whatever `inputs` draws, whether or not that fits its parameter's type. */
  readonly call: (input: never) => Result<unknown>;
}

const EXAMPLE: Context = { referenceData: unwrap(loadFiles(EXAMPLE_FILES)) };

/** An operation, on the built-in data or with the example folder laid over it. */
function operation<Input>(
  call: (input: Input, context: Context) => Result<unknown>,
  input: fc.Arbitrary<unknown>,
): Target {
  return {
    inputs: fc.record({ input, withExample: fc.boolean() }),
    call: (drawn: { input: Input; withExample: boolean }) =>
      call(drawn.input, drawn.withExample ? EXAMPLE : {}),
  };
}

export const TARGETS: Readonly<Record<string, Target>> = {
  parseDecimal: { inputs: fc.oneof(around(decimal), field(fc.double())), call: parseDecimal },
  parseDate: { inputs: fc.oneof(around(date), field(date)), call: parseDate },
  csv: {
    inputs: csvFile,
    call: ({ path, base64 }: { path: string; base64: string }) =>
      loadFiles(
        EXAMPLE_FILES.map((file) =>
          file.path === path ? { ...file, bytes: Buffer.from(base64, 'base64') } : file,
        ),
      ),
  },
  decode: operation(
    ({ code, ...options }: DecodeOptions & { code: string }, context) =>
      decode(code, { ...options, ...context }),
    calls.decodeCall,
  ),
  encode: operation(encode, calls.encodeCall),
  listSeries: operation(listSeries, calls.seriesCall),
  computePremium: operation(computePremium, calls.premiumCall),
  computeVariationMargin: operation(computeVariationMargin, calls.marginCall),
  computeExercise: operation(computeExercise, calls.exerciseCall),
  clearBook: operation(clearBook, calls.bookCall),
};
