import type { ProblemCode, Report } from 'kopeck/outcome';

/** A file, or a line or cell of it, at which problems are reported. */
export class Place {
  constructor(
    private readonly report: Report,
    private readonly file: string,
    private readonly line?: number,
    private readonly column?: string | number,
  ) {}

  /** A column that has no name goes by its number, from 1. */
  at(line: number, column?: string | number): Place {
    return new Place(this.report, this.file, line, column);
  }

  /** The message is one line that stands alone, as the command prints nothing else. */
  refuse(cause: string, code: ProblemCode = 'INVALID_INPUT'): undefined {
    const { file, line, column } = this;
    const where = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean);
    const message = `${where.join(', ')}: ${cause}`.replace(/[\p{Cc}\u2028\u2029]/gu, '\uFFFD');
    const path = [file, line, column].filter((part) => part !== undefined);
    return this.report.error(code, path, message);
  }
}
