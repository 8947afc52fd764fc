import type { Language } from '../api/generated';

const MINUS = '\u2212';
const MARKS = {
  EN: { thousands: ',', decimal: '.' },
  RU: { thousands: '\u00a0', decimal: ',' },
} as const;
const LOCALES = { EN: 'en-GB', RU: 'ru-RU' } as const;

/** Regroups a decimal's digits. It works on the text, so no digit can change. */
export function formatNumber(text: string | number, language: Language): string {
  const { thousands, decimal } = MARKS[language];
  const [whole = '', fraction] = String(text).replace('-', MINUS).split('.');
  const grouped = whole.replace(/\d(?=(\d{3})+$)/g, `$&${thousands}`);
  return fraction === undefined ? grouped : `${grouped}${decimal}${fraction}`;
}

export function signOf(text: string): -1 | 0 | 1 {
  if (!/[1-9]/.test(text)) return 0;
  return text.startsWith('-') ? -1 : 1;
}

/** A step's arithmetic. Its arguments are parted by semicolons, so a decimal comma is safe. */
export function formatFormula(formula: string, language: Language): string {
  return formula.replace(/(\d)\.(?=\d)/g, `$1${MARKS[language].decimal}`);
}

/** `2026-12-21`, or `21.12.2026`. */
export function formatDate(date: string, language: Language): string {
  return language === 'RU' ? date.split('-').reverse().join('.') : date;
}

/** A day has no time zone, so it is both read and written in UTC. */
export function dateInWords(
  date: string,
  language: Language,
  parts: Intl.DateTimeFormatOptions = { dateStyle: 'full' },
): string {
  const words = new Date(date).toLocaleDateString(LOCALES[language], { ...parts, timeZone: 'UTC' });
  return words.charAt(0).toUpperCase() + words.slice(1).replace(/\sг\.$/, '');
}
