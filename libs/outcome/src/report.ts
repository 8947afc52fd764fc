import type { Path, Problem, ProblemCode, Warning, WarningCode } from './problem';
import { type Failure, type Result, success } from './result';

const MAX_ERRORS = 1000;
const MAX_WARNINGS = 1000;

/**
 * Gathers a call's problems and warnings, so that the caller learns of all of them at once.
 *
 * By convention a function that takes a report returns `undefined` only after it has added an
 * error, and `error` returns `undefined` so that this is one statement.
 */
export class Report {
  private errors?: Map<string, Problem>;
  private warnings?: Map<string, Warning>;
  private hasUnlistedErrors = false;

  get hasErrors(): boolean {
    return this.errors !== undefined;
  }

  /** An error that was already given at the same path is not repeated. */
  error(code: ProblemCode, path: Path, message: string): undefined {
    this.errors ??= new Map();
    const key = `${path.join('.')} ${message}`;
    if (this.errors.size < MAX_ERRORS)
      this.errors.set(key, { code, message, path: path.map(String) });
    else if (!this.errors.has(key)) this.hasUnlistedErrors = true;
    return undefined;
  }

  /** A warning that was already given is not repeated. */
  warn(code: WarningCode, message: string): void {
    this.warnings ??= new Map();
    if (this.warnings.size < MAX_WARNINGS) {
      this.warnings.set(message, { code, message });
    } else if (!this.warnings.has(message)) {
      // Past the limit each kind still shows, so that a flood of one cannot hide another.
      this.warnings.set(code, { code, message: `More ${code} warnings are not listed.` });
    }
  }

  /** The value of a nested call, whose problems and warnings are added under `path`. */
  take<T>(result: Result<T>, path: Path = []): T | undefined {
    for (const { code, message } of result.warnings) this.warn(code, message);
    if (result.ok) return result.value;
    for (const error of result.errors) {
      this.error(error.code, [...path, ...error.path], error.message);
    }
    return undefined;
  }

  /** The value, unless any error was reported: there are no partial answers. */
  finish<T>(value: T | undefined): Result<T> {
    return this.hasErrors || value === undefined ? this.fail() : success(value, this.allWarnings());
  }

  fail(): Failure {
    if (!this.errors) throw new Error('A call failed without reporting why.');
    const errors = [...this.errors.values()];
    if (this.hasUnlistedErrors) {
      const message = `Only the first ${MAX_ERRORS} problems are listed. Fix them to see the rest.`;
      errors.push({ code: 'LIMIT_EXCEEDED', message, path: [] });
    }
    return { ok: false, errors, warnings: this.allWarnings() };
  }

  private allWarnings(): Warning[] {
    return this.warnings ? [...this.warnings.values()] : [];
  }
}
