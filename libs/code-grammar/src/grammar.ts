import type { Result } from 'kopeck/outcome';
import type { CodeFields, CodeSegment } from './fields';
import type { Fault, Shape } from './refusal';
import { type Piece, scannerOf } from './scanner';

interface Definition<F> {
  readonly shape: Shape;
  readonly pieces: readonly Piece[];
  /** From the text of each piece. A fault here is one that no pattern can see, as 31 February. */
  readonly read: (texts: readonly string[], offset: number) => Result<F>;
  /** To the text of each piece. */
  readonly write: (fields: F) => readonly string[];
}

/** A code format as a row of named pieces, which parses, writes, cuts and explains its faults. */
export class Grammar<F extends CodeFields> {
  readonly shape: Shape;
  readonly faults: (code: string) => Fault[];
  private readonly whole: RegExp;

  constructor(private readonly definition: Definition<F>) {
    const { shape, pieces } = definition;
    this.shape = shape;
    this.faults = scannerOf(pieces);
    this.whole = new RegExp(
      `^${pieces.map(({ pattern }) => `(${pattern.source})`).join('')}$`,
      'i',
    );
  }

  /** Undefined when the code is not of this shape: `faults` then says why. */
  parse(code: string, offset = 0): Result<F> | undefined {
    const match = this.whole.exec(code);
    return match ? this.definition.read(match.slice(1), offset) : undefined;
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

  private label(texts: readonly string[]): CodeSegment[] {
    return this.definition.pieces
      .map(({ field }, index) => ({ field, text: texts[index] ?? '' }))
      .filter(({ text }) => text !== '');
  }
}
