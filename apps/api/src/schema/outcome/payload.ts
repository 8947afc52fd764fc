import type { Problem, Result, Warning } from 'kopeck/outcome';
import type { Outcome } from './types';

const NO_ERRORS: readonly Problem[] = [];

function under<Notice extends Problem | Warning>(
  argument: string | undefined,
  notices: readonly Notice[],
): readonly Notice[] {
  if (!argument || notices.length === 0) return notices;
  return notices.map((notice) => ({ ...notice, path: [argument, ...(notice.path ?? [])] }));
}

/** A result's problems and warnings. A lib's paths start inside the argument that it was given. */
export function outcomeOf(result: Result<unknown>, argument?: string): Outcome {
  return {
    errors: result.ok ? NO_ERRORS : under(argument, result.errors),
    warnings: under(argument, result.warnings),
  };
}

/** A mutation's payload: the lib's whole answer, or else the `empty` one. */
export function payloadOf<Value, Empty>(
  result: Result<Value>,
  empty: Empty,
): (Value | Empty) & Outcome {
  return { ...(result.ok ? result.value : empty), ...outcomeOf(result, 'input') };
}
