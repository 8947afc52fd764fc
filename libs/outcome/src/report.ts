import type { Path, Problem, ProblemCode, Warning, WarningCode } from './problem';
import { type Failure, type Result, success } from './result';
import { defineReason } from './wording/define-reason';
import { noticeOf, type Phrase } from './wording/wording';

const MAX_ERRORS = 1000;
const MAX_WARNINGS = 1000;

const moreProblems = defineReason(
  'MORE_PROBLEMS',
  { limit: 'count' },
  {
    EN: ({ limit }) => `Only the first ${limit} problems are listed. Fix them to see the rest.`,
    RU: ({ limit }) =>
      `Показаны не все ошибки, а только первые ${limit}. Исправьте их, чтобы увидеть остальные.`,
  },
);

const moreWarnings = defineReason(
  'MORE_WARNINGS',
  { code: 'text' },
  {
    EN: ({ code }) => `More ${code} warnings are not listed.`,
    RU: ({ code }) => `Остальные предупреждения ${code} не показаны.`,
  },
);

const inEnglish = (message: string | Phrase): string =>
  typeof message === 'string' ? message : message.in('EN');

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
  error(code: ProblemCode, path: Path, message: string | Phrase): undefined {
    this.addError(path, inEnglish(message), () => ({ code, ...noticeOf(message) }));
    return undefined;
  }

  /** A warning that was already given is not repeated, and keeps its first path. */
  warn(code: WarningCode, message: string | Phrase, path?: Path): void {
    const place = path ?? (typeof message === 'string' ? undefined : []);
    this.addWarning(code, inEnglish(message), () => ({
      code,
      ...noticeOf(message),
      ...(place && { path: place.map(String) }),
    }));
  }

  /** The value of a nested call, whose problems and warnings are added under `path`. */
  take<T>(result: Result<T>, path: Path = []): T | undefined {
    for (const warning of result.warnings) {
      this.addWarning(warning.code, warning.message, () =>
        warning.path && path.length > 0
          ? { ...warning, path: [...path.map(String), ...warning.path] }
          : warning,
      );
    }
    if (result.ok) return result.value;
    for (const error of result.errors) {
      this.addError([...path, ...error.path], error.message, () => error);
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
      const notice = noticeOf(moreProblems({ limit: MAX_ERRORS }));
      errors.push({ code: 'LIMIT_EXCEEDED', ...notice, path: [] });
    }
    return { ok: false, errors, warnings: this.allWarnings() };
  }

  private addError(path: Path, message: string, make: () => Omit<Problem, 'path'>): void {
    this.errors ??= new Map();
    const key = `${path.join('.')} ${message}`;
    if (this.errors.has(key)) return;
    if (this.errors.size < MAX_ERRORS) this.errors.set(key, { ...make(), path: path.map(String) });
    else this.hasUnlistedErrors = true;
  }

  private addWarning(code: WarningCode, message: string, make: () => Warning): void {
    this.warnings ??= new Map();
    if (this.warnings.has(message)) return;
    if (this.warnings.size < MAX_WARNINGS) {
      this.warnings.set(message, make());
    } else if (!this.warnings.has(code)) {
      // Past the limit each kind still shows, so that a flood of one cannot hide another.
      this.warnings.set(code, { code, ...noticeOf(moreWarnings({ code })), path: [] });
    }
  }

  private allWarnings(): Warning[] {
    return this.warnings ? [...this.warnings.values()] : [];
  }
}
