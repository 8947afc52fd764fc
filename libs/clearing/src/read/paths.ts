import type { Path, Problem, Report, Result, Warning } from 'kopeck/outcome';

/** A result whose problems and warnings point elsewhere. */
export function withPaths<T>(
  result: Result<T>,
  move: (path: readonly string[]) => Path,
): Result<T> {
  const moved = <Notice extends Warning | Problem>(notice: Notice): Notice => ({
    ...notice,
    path: move(notice.path ?? []).map(String),
  });
  const warnings = result.warnings.map(moved);
  return result.ok
    ? { ...result, warnings }
    : { ...result, warnings, errors: result.errors.map(moved) };
}

/** Takes a result for one row of the book. What it says of the book's `terms` stays with those. */
export function takeAt<T>(result: Result<T>, row: Path, report: Report): T | undefined {
  return report.take(withPaths(result, (path) => (path[0] === 'terms' ? path : [...row, ...path])));
}
