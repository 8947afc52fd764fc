import fc from 'fast-check';
import { addDays } from 'kopeck/calendar';
import { unwrap } from 'kopeck/outcome';
import { createReferenceData, decode } from '..';

export const read = (code, asOf, options = {}) => unwrap(decode(code, { asOf, ...options }));

/** A call's context, from rows of reference data. */
export const using = (rows) => ({ referenceData: unwrap(createReferenceData(rows)) });

export const warningsOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Each error as its code and path: `INVALID_INPUT terms.minStep`. */
export const problemsOf = ({ errors = [] }) =>
  errors.map(({ code, path }) => `${code} ${path.join('.')}`.trim());

/** Matches a result whose one error has the code and path, and says the words. */
export function refusal(problem, words) {
  const [code, path] = problem.split(' ');
  return {
    errors: [{ code, path: path?.split('.') ?? [], message: expect.stringContaining(words) }],
  };
}

const daysFrom = (first, count) => fc.noBias(fc.nat(count - 1)).map((days) => addDays(first, days));

/** Mostly the years with real holidays, often the changeover, and both ends of the calendar. */
export const anyDate = fc.oneof(
  { weight: 6, arbitrary: daysFrom('2010-01-01', 7300) },
  { weight: 2, arbitrary: daysFrom('2015-06-01', 430) },
  daysFrom('2010-01-01', 31),
  daysFrom('2099-12-01', 31),
);
