import type { Phrase } from 'kopeck/internal/outcome';
import type { Language } from 'kopeck/outcome';

export interface Location {
  readonly file: string;
  /** Null outside a workbook. */
  readonly sheet: string | null;
  /** From 1, as an editor or Excel counts. */
  readonly line: number | null;
  /** The column's header, or its number from 1 if it has none. */
  readonly column: string | null;
}

const WORDS = {
  EN: { sheet: 'sheet', line: 'line', column: 'column' },
  RU: { sheet: 'лист', line: 'строка', column: 'столбец' },
} as const;
const PARTS = ['sheet', 'line', 'column'] as const;

/** A name may hold anything, and a message must stay one line. */
const inOneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, '\uFFFD');

function inWords(location: Location, language: Language): string {
  const parts = PARTS.filter((part) => location[part] !== null);
  const named = parts.map((part) => `${WORDS[language][part]} ${location[part]}`);
  return [location.file, ...named].join(', ');
}

/** A cause with its place in front of it and among its details. The reason stays the cause's. */
export function placed(location: Location, cause: Phrase): Phrase {
  const parts = (['file', ...PARTS] as const).filter((name) => location[name] !== null);
  return {
    reason: cause.reason,
    details: () => [
      ...parts.map((name) => ({ name, value: String(location[name]) })),
      ...cause.details(),
    ],
    in: (language) => inOneLine(`${inWords(location, language)}: ${cause.in(language)}`),
  };
}
