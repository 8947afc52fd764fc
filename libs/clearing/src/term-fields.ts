import { parseTerms, type TermsInput } from 'kopeck/contracts';
import type { Path, Report } from 'kopeck/outcome';

interface Field {
  readonly value: unknown;
  /** Equal for all spellings of a value. Undefined for a refused one. */
  readonly meaning: string | undefined;
  readonly path: Path;
}

/** What a book's rows say of one asset or contract, and where each of them says it. */
export class TermFields {
  private readonly fields = new Map<string, Field>();

  /** Reads each field by itself, so that a bad one does not take the others with it. */
  static read(terms: TermsInput, path: Path, report: Report): TermFields {
    const row = new TermFields();
    for (const [name, value] of Object.entries(terms)) {
      if (value == null) continue;
      const parsed = report.take(parseTerms({ [name]: value }), path);
      const meaning = parsed && JSON.stringify(parsed).toUpperCase();
      row.fields.set(name, { value, meaning, path: [...path, name] });
    }
    return row;
  }

  /** The fields that could be read. */
  get terms(): TermsInput {
    const readable = [...this.fields].filter(([, { meaning }]) => meaning !== undefined);
    return Object.fromEntries(readable.map(([name, { value }]) => [name, value]));
  }

  pathOf(name: keyof TermsInput): Path | undefined {
    return this.fields.get(name)?.path;
  }

  isRefused(name: keyof TermsInput): boolean {
    const field = this.fields.get(name);
    return field !== undefined && field.meaning === undefined;
  }

  /** Rows on one subject add up, so long as no field gets two values. */
  add(other: TermFields, report: Report): void {
    for (const [name, field] of other.fields) {
      const earlier = this.fields.get(name)?.meaning;
      if (earlier === undefined) {
        this.fields.set(name, field);
      } else if (field.meaning !== undefined && field.meaning !== earlier) {
        const message = `Another row gives a different ${name} for the same options. Keep one.`;
        report.error('INVALID_INPUT', field.path, message);
      }
    }
  }
}
