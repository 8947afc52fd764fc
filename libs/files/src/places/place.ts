import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { ProblemCode, Report, WarningCode } from 'kopeck/outcome';
import { type Location, placed } from './location';

const otherLine = defineReason(
  'FILE_LINE',
  { file: 'text', sheet: 'texts', line: 'count' },
  {
    EN: ({ file, sheet, line }) => `${file}${sheet.map((name) => `, sheet ${name}`)}, line ${line}`,
    RU: ({ file, sheet, line }) =>
      `${file}${sheet.map((name) => `, лист ${name}`)}, строка ${line}`,
  },
);

/** A file, or a sheet, line or cell of it, at which problems are reported. */
export class Place {
  private constructor(
    private readonly report: Report,
    readonly location: Location,
  ) {}

  static of(file: string, report: Report): Place {
    return new Place(report, { file, sheet: null, line: null, column: null });
  }

  onSheet(sheet: string): Place {
    return new Place(this.report, { ...this.location, sheet });
  }

  /** A column that has no name goes by its number, from 1. */
  at(line: number, column?: string | number): Place {
    return new Place(this.report, { ...this.location, line, column: column?.toString() ?? null });
  }

  /** This line, for a message about another. */
  mention(): Phrase {
    const { file, sheet, line } = this.location;
    return otherLine({ file, sheet: sheet === null ? [] : [sheet], line: line ?? 1 });
  }

  refuse(cause: Phrase, code: ProblemCode = 'INVALID_INPUT'): undefined {
    return this.report.error(code, this.path(), placed(this.location, cause));
  }

  warn(cause: Phrase, code: WarningCode = 'INPUT_NORMALIZED'): void {
    this.report.warn(code, placed(this.location, cause), this.path());
  }

  private path(): (string | number)[] {
    const { file, line, column } = this.location;
    return [file, line, column].filter((part) => part !== null);
  }
}
