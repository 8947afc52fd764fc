import fc from 'fast-check';
import { parseDate } from 'kopeck/calendar';
import { clearBook } from 'kopeck/clearing';
import { type Context, decode, type DecodeOptions, encode, listSeries } from 'kopeck/contracts';
import { parseDecimal } from 'kopeck/decimal';
import { computeExercise } from 'kopeck/expiration';
import { readFiles, readReferenceData, withLocation } from 'kopeck/files';
import { type Result, unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { reconcile } from 'kopeck/reconciliation';
import * as calls from './calls';
import { field } from './fields';
import { BASE_FILES, BOOK_FILES } from './files';
import { EXAMPLE_FILES, referenceFile } from './reference-files';
import { around } from './text';
import { date, decimal } from './values';

export interface Target {
  readonly inputs: fc.Arbitrary<unknown>;
  /** It is given whatever `inputs` draws, whether or not that fits its parameter's type. */
  readonly call: (input: never) => Result<unknown> | Promise<Result<unknown>>;
}

let example: Context = {};

/** Must come before any target is called. */
export async function loadExample(): Promise<void> {
  example = { referenceData: unwrap(await readReferenceData(EXAMPLE_FILES)) };
}

/** An operation, on the built-in data or with the example folder laid over it. */
function operation<Input>(
  call: (input: Input, context: Context) => Result<unknown>,
  input: fc.Arbitrary<unknown>,
): Target {
  return {
    inputs: fc.record({ input, withExample: fc.boolean() }),
    call: (drawn: { input: Input; withExample: boolean }) =>
      call(drawn.input, drawn.withExample ? example : {}),
  };
}

async function readSpoiltFolder({
  name,
  base64,
}: {
  name: string;
  base64: string;
}): Promise<Result<unknown>> {
  const spoilt = { name, bytes: Buffer.from(base64, 'base64') };
  const result = await readReferenceData(
    EXAMPLE_FILES.map((file) => (file.name === name ? spoilt : file)),
  );
  return result.ok ? { ...result, value: result.value.rows } : result;
}

/** What a file adds to a book must also be fit to clear and to compare. */
async function readAndReconcile(base64: string): Promise<Result<unknown>> {
  const read = await readFiles([
    ...BASE_FILES,
    { name: 'drawn', bytes: Buffer.from(base64, 'base64') },
  ]);
  if (!read.ok) return read;
  const { book, reported } = read.value;
  const result = reported.length > 0 ? reconcile({ book, reported }) : clearBook(book);
  const warnings = [...read.warnings, ...result.warnings];
  if (result.ok) return { ...result, warnings };
  return {
    ok: false,
    errors: result.errors.map((error) => withLocation(error, read.value)),
    warnings,
  };
}

export const TARGETS: Readonly<Record<string, Target>> = {
  parseDecimal: { inputs: fc.oneof(around(decimal), field(fc.double())), call: parseDecimal },
  parseDate: { inputs: fc.oneof(around(date), field(date)), call: parseDate },
  referenceData: { inputs: referenceFile, call: readSpoiltFolder },
  ...Object.fromEntries(
    Object.entries(BOOK_FILES).map(([name, inputs]) => [name, { inputs, call: readAndReconcile }]),
  ),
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
