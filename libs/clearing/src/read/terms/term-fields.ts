import type { TermsInput } from 'kopeck/contracts';
import { type Decimal, type DecimalInput, parsePositiveDecimal } from 'kopeck/decimal';
import { readTerms } from 'kopeck/internal/contracts';
import type { Path, Report } from 'kopeck/outcome';
import { termsConflict } from './term-reasons';

export type FieldName = keyof TermsInput | 'positionFactor';

interface Field {
  readonly value: unknown;
  /** Equal for all spellings of a value. Undefined for a refused one. */
  readonly meaning: string | undefined;
  readonly path: Path;
}

/** What a book's rows say of one asset or contract from one day, and where each of them says it. */
export class TermFields {
  constructor(private readonly fields = new Map<string, Field>()) {}

  /** Reads each field by itself, so that a bad one does not take the others with it. */
  static read(
    terms: TermsInput,
    positionFactor: DecimalInput | null | undefined,
    row: Path,
    report: Report,
  ): TermFields {
    const fields = new Map<string, Field>();
    const parsed = readTerms(terms, [...row, 'terms'], report);
    for (const [name, value] of Object.entries(terms)) {
      if (value == null) continue;
      const read = parsed[name as keyof typeof parsed];
      const meaning = read && JSON.stringify(read).toUpperCase();
      fields.set(name, { value, meaning, path: [...row, 'terms', name] });
    }
    if (positionFactor != null) {
      const path = [...row, 'positionFactor'];
      const value = report.take(parsePositiveDecimal(positionFactor), path);
      fields.set('positionFactor', { value, meaning: value?.toString(), path });
    }
    return new TermFields(fields);
  }

  /** The terms that could be read. */
  get terms(): TermsInput {
    const readable = [...this.fields].filter(
      ([name, { meaning }]) => meaning !== undefined && name !== 'positionFactor',
    );
    return Object.fromEntries(readable.map(([name, { value }]) => [name, value]));
  }

  get positionFactor(): Decimal | undefined {
    return this.fields.get('positionFactor')?.value as Decimal | undefined;
  }

  pathOf(name: FieldName): Path | undefined {
    return this.fields.get(name)?.path;
  }

  isRefused(name: FieldName): boolean {
    const field = this.fields.get(name);
    return field !== undefined && field.meaning === undefined;
  }

  only(names: readonly FieldName[]): TermFields {
    const kept = [...this.fields].filter(([name]) => names.includes(name as FieldName));
    return new TermFields(new Map(kept));
  }

  /** Rows on one subject add up, so long as no field gets two values. */
  add(other: TermFields, report: Report): void {
    for (const [name, field] of other.fields) {
      const earlier = this.fields.get(name)?.meaning;
      if (earlier === undefined) {
        this.fields.set(name, field);
      } else if (field.meaning !== undefined && field.meaning !== earlier) {
        report.error('INVALID_INPUT', field.path, termsConflict({ field: name }));
      }
    }
  }
}
