import type { Phrase } from 'kopeck/internal/outcome';
import { hasCyrillic } from '../tables/names';
import type { CellKind } from '../tables/table';
import * as reasons from './cell-reasons';
import type { Dialect } from './dialect';
import { readDate, readMoment } from './read-date';
import { EXPONENT, readNumber, readWholeNumber } from './read-number';

const FAILED_FORMULA = /^#(?:#+|[\p{L}/0]+[!?]|N\/A|Н\/Д)$/u;

const SIDES = new Map([
  ...['buy', 'b', 'купля', 'покупка'].map((word) => [word, 'BUY'] as const),
  ...['sell', 's', 'продажа'].map((word) => [word, 'SELL'] as const),
]);

/** A filled cell in its plain spelling, or why it cannot be read. */
export function readCell(cell: string, kind: CellKind, dialect: Dialect): string | Phrase {
  if (FAILED_FORMULA.test(cell)) return reasons.failedFormula(cell);
  switch (kind) {
    case 'DECIMAL':
      return readNumber(cell, dialect);
    case 'QUANTITY':
      return readWholeNumber(cell, dialect);
    case 'DATE':
      return readDate(cell, dialect);
    case 'MOMENT':
      return readMoment(cell, dialect);
    case 'SIDE':
      return SIDES.get(cell.toLowerCase()) ?? reasons.notASide(cell);
    case 'CHOICE':
      if (hasCyrillic(cell)) return reasons.cyrillicWord(cell);
      return cell.toUpperCase().replace(/[\s-]+/g, '_');
    default:
      if (cell.includes('\uFFFD')) return reasons.damagedText(cell);
      return EXPONENT.test(cell) && /E[-+]/.test(cell) ? reasons.roundedToExponent(cell) : cell;
  }
}
