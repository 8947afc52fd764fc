import type { Path, Problem, ProblemCode, Warning } from './problem';
import { noticeOf, type Phrase } from './wording/wording';

export interface Success<T> {
  readonly ok: true;
  readonly value: T;
  readonly warnings: readonly Warning[];
}

export interface Failure {
  readonly ok: false;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Warning[];
}

/** A whole answer or the reasons for none. Bad input is a value here, never an exception. */
export type Result<T> = Success<T> | Failure;

const NO_WARNINGS: readonly Warning[] = Object.freeze([]);

export function success<T>(value: T, warnings: readonly Warning[] = NO_WARNINGS): Success<T> {
  return { ok: true, value, warnings };
}

export function failure(code: ProblemCode, message: string | Phrase, path: Path = []): Failure {
  const problem = { code, ...noticeOf(message), path: path.map(String) };
  return { ok: false, errors: [problem], warnings: NO_WARNINGS };
}

/** The value of a result, for callers who prefer an exception. Its `cause` holds the problems. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new Error(result.errors.map(({ message }) => message).join('\n'), { cause: result.errors });
}
