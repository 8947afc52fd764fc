import type { BookInput } from 'kopeck/clearing';
import type { Language } from 'kopeck/outcome';
import { shellText } from './text';
import { dateIn } from './words';

export type Period = Pick<BookInput, 'from' | 'to'>;

const TITLES = {
  statement: { EN: 'Kopeck statement', RU: 'Выписка Kopeck' },
  check: { EN: 'Kopeck check', RU: 'Сверка Kopeck' },
};
const JSON_START = /^\{\s*"errors": \[/;

/** The first line of a table. It is also how a later run knows the file for ours. */
export function titleOf(kind: keyof typeof TITLES, period: Period, language: Language): string {
  const [from, to] = [dateIn(period.from, language), dateIn(period.to, language)];
  return `${TITLES[kind][language]} ${language === 'RU' ? `с ${from} по ${to}` : `from ${from} to ${to}`}`;
}

/** Whether a file is a table or JSON that an earlier run wrote. */
export function isOwnOutput(bytes: Uint8Array): boolean {
  const start = shellText(bytes.subarray(0, 64));
  const titles = Object.values(TITLES).flatMap((title) => Object.values(title));
  return JSON_START.test(start) || titles.some((title) => start.startsWith(`${title} `));
}
