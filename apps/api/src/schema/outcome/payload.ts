import type { Problem, Result } from 'kopeck/outcome';
import type { Outcome } from './types';

const NO_ERRORS: readonly Problem[] = [];

/** A result's problems and warnings. A lib's paths start inside the argument that it was given. */
export function outcomeOf(result: Result<unknown>, argument?: string): Outcome {
  const { warnings } = result;
  if (result.ok) return { errors: NO_ERRORS, warnings };
  const errors = argument
    ? result.errors.map((error) => ({ ...error, path: [argument, ...error.path] }))
    : result.errors;
  return { errors, warnings };
}

/** A mutation's payload: the lib's whole answer, or else the `empty` one. */
export function payloadOf<Value, Empty>(
  result: Result<Value>,
  empty: Empty,
): (Value | Empty) & Outcome {
  return { ...(result.ok ? result.value : empty), ...outcomeOf(result, 'input') };
}
