import { type PlainDate, type YearMonth, yearMonthOf } from 'kopeck/calendar';
import type { Language } from './language';

// Spelt out here rather than by Intl, whose wording differs between runtimes.

const MONTHS: Readonly<Record<Language, readonly string[]>> = {
  EN: 'January February March April May June July August September October November December'.split(
    ' ',
  ),
  RU: 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь'.split(' '),
};

export function monthName(month: number, language: Language): string {
  return MONTHS[language][month - 1] ?? '';
}

export function monthInWords({ year, month }: YearMonth, language: Language): string {
  return `${monthName(month, language)} ${year}${language === 'RU' ? ' года' : ''}`;
}

export function dateInWords(date: PlainDate, language: Language): string {
  const month = monthInWords(yearMonthOf(date), language);
  // After a day, a Russian month takes the genitive: январь, января; март, марта.
  const declined = month.replace(/[ьй] /, 'я ').replace(/т /, 'та ');
  return `${Number(date.slice(8))} ${language === 'RU' ? declined : month}`;
}
