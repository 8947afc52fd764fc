import { listAssets } from 'kopeck/contracts';

const DATE_OR_NUMBER = /^[-+]?\d[\d.,/\-: T]*$/;
/** Codes are in capitals or hold a digit: `SBER`, `ur2`, `RTS-6.27M170627CA100000`. */
const CODE = /^(?:[A-Z]{2,}|(?=.*\d)[A-Za-z][\w.-]+)$/;
const CHOICE = /^(?:open|closed|halted|confirmed|moex|eastern|(?:moex|commodity)_\w+)$/i;
const ASSETS = new Set(listAssets().map(({ code }) => code.toUpperCase()));

const isWord = (cell: string): boolean =>
  CODE.test(cell) || CHOICE.test(cell) || ASSETS.has(cell.toUpperCase());
export const isValue = (cell: string): boolean => isWord(cell) || DATE_OR_NUMBER.test(cell);

/**
 * Tells a row of data, even a faulty one, from prose. Prose holds no value in a cell of its own,
 * but for one date or number after a label: `Exported;21.12.2026`.
 */
export function looksLikeData(cells: readonly string[]): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const [first = ''] = filled;
  // A lone cell may be a row that was pasted from a file with another separator.
  const parts = filled.length > 1 ? filled : first.split(/[,;\t]/);
  if (parts.filter(isValue).length > 1) return true;
  return filled.length > 1 && (isValue(first) || filled.some(isWord));
}
