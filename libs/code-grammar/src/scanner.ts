import { definePhrase, type Phrase } from 'kopeck/internal/outcome';
import type { FieldName } from './fields';
import type { Fault } from './refusal';

/** One field of a code. */
export interface Piece {
  readonly field: FieldName;
  /** What may stand there, with no capturing groups. */
  readonly pattern: RegExp;
  /** The same in words. */
  readonly expected: Phrase;
  /** How far a faulty field reaches, so that the rest can still be judged. One character if absent. */
  readonly reach?: RegExp;
}

/** The words for what may stand in a field, as they follow "Expected". */
export const expecting = (name: string, EN: string, RU: string): Phrase =>
  definePhrase(`EXPECTED_${name}`, { EN, RU });

const NOTHING_MORE = expecting('END', 'nothing more', 'конец текста');

/** Makes the function that finds every field in which a code departs from a row of pieces. */
export function scannerOf(pieces: readonly Piece[]): (code: string) => Fault[] {
  const sticky = pieces.map((piece) => ({
    ...piece,
    pattern: new RegExp(piece.pattern, 'iy'),
    reach: new RegExp(piece.reach ?? /[^]?/, 'iy'),
  }));
  return (code) => {
    const faults: Fault[] = [];
    let index = 0;
    const scan = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = index;
      return pattern.exec(code)?.[0];
    };
    for (const { field, pattern, expected, reach } of sticky) {
      let found = scan(pattern);
      if (found === undefined) {
        found = scan(reach) ?? '';
        faults.push({ field, position: index + 1, found, expected });
      }
      index += found.length;
    }
    if (index < code.length) {
      const found = code.slice(index);
      faults.push({ field: 'end', position: index + 1, found, expected: NOTHING_MORE });
    }
    return faults;
  };
}
