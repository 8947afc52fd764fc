import { type Failure, failure, quote, type Result } from 'kopeck/outcome';
import type { CodeFields, CodeSegment, FieldName } from './fields';

/** One field of a code. */
export interface Piece {
  readonly field: FieldName;
  /** What may stand there, with no capturing groups. */
  readonly pattern: RegExp;
  /** The same in words. */
  readonly expected: string;
  /** How far a faulty field reaches, so that the rest can still be judged. One character if absent. */
  readonly reach?: RegExp;
}

export interface Fault {
  readonly field: FieldName | 'end';
  /** Counted from 1. */
  readonly position: number;
  readonly found: string;
  readonly expected: string;
}

interface Definition<F> {
  /** As in "read as a short code". */
  readonly name: string;
  readonly pieces: readonly Piece[];
  /** From the text of each piece. A fault here is one that no pattern can see, as 31 February. */
  readonly read: (texts: readonly string[]) => Result<F>;
  /** To the text of each piece. */
  readonly write: (fields: F) => readonly string[];
}

/** A code format as a row of named pieces, which parses, writes, cuts and explains its faults. */
export class Grammar<F extends CodeFields> {
  readonly name: string;
  private readonly whole: RegExp;
  private readonly scanners: readonly (Piece & { readonly reach: RegExp })[];

  constructor(private readonly definition: Definition<F>) {
    const { name, pieces } = definition;
    this.name = name;
    this.whole = new RegExp(
      `^${pieces.map(({ pattern }) => `(${pattern.source})`).join('')}$`,
      'i',
    );
    this.scanners = pieces.map((piece) => ({
      ...piece,
      pattern: new RegExp(piece.pattern, 'iy'),
      reach: new RegExp(piece.reach ?? /[^]?/, 'iy'),
    }));
  }

  /** Undefined when the code is not of this shape: `faults` then says why. */
  parse(code: string): Result<F> | undefined {
    const match = this.whole.exec(code);
    return match ? this.definition.read(match.slice(1)) : undefined;
  }

  format(fields: F): string {
    return this.definition.write(fields).join('');
  }

  segments(fields: F): CodeSegment[] {
    return this.label(this.definition.write(fields));
  }

  /** The segments of a code as it is spelt, padding included. Undefined for another shape. */
  cut(code: string): CodeSegment[] | undefined {
    const match = this.whole.exec(code);
    return match ? this.label(match.slice(1)) : undefined;
  }

  faults(code: string): Fault[] {
    const faults: Fault[] = [];
    let index = 0;
    const scan = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = index;
      return pattern.exec(code)?.[0];
    };
    for (const { field, pattern, expected, reach } of this.scanners) {
      let found = scan(pattern);
      if (found === undefined) {
        found = scan(reach) ?? '';
        faults.push({ field, position: index + 1, found, expected });
      }
      index += found.length;
    }
    if (index < code.length) {
      const found = code.slice(index);
      faults.push({ field: 'end', position: index + 1, found, expected: 'nothing more' });
    }
    return faults;
  }

  private label(texts: readonly string[]): CodeSegment[] {
    return this.scanners
      .map(({ field }, index) => ({ field, text: texts[index] ?? '' }))
      .filter(({ text }) => text !== '');
  }
}

export function refusal(fault: Fault, formatName: string, hint?: string): Failure {
  const { field, position, found, expected } = fault;
  const subject = field === 'end' ? 'the end' : `the ${field} field`;
  const state = found === '' ? 'is missing' : `reads ${quote(found)}`;
  const message = `Read as ${formatName}, ${subject} at position ${position} ${state}. Expected ${expected}.`;
  return failure('INVALID_CODE', hint ? `${message} ${hint}` : message);
}
