import { type PlainDate, yearMonthOf } from 'kopeck/calendar';
import { monthInWords } from 'kopeck/internal/outcome';
import type { Language } from './language';

export function monthName(month: number, language: Language): string {
  return monthInWords({ year: 0, month }, language).replace(/ .*/, '');
}

export function dateInWords(date: PlainDate, language: Language): string {
  const month = monthInWords(yearMonthOf(date), language);
  // After a day, a Russian month takes the genitive: январь, января; март, марта.
  const declined = month.replace(/[ьй] /, 'я ').replace(/т /, 'та ');
  return `${Number(date.slice(8))} ${language === 'RU' ? declined : month}`;
}
