import type { Language } from './wording';

const MONTHS: Readonly<Record<Language, readonly string[]>> = {
  EN: 'January February March April May June July August September October November December'.split(
    ' ',
  ),
  RU: 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь'.split(' '),
};

/** The Russian is in the nominative, which also serves after «за» and «на». */
export function monthInWords(
  { year, month }: { readonly year: number; readonly month: number },
  language: Language,
): string {
  return `${MONTHS[language][month - 1]} ${year}${language === 'RU' ? ' года' : ''}`;
}

/** A count with its English noun: `1 contract`, `2 contracts`. */
export function countedEn(count: number, one: string, many = `${one}s`): string {
  return `${count} ${Math.abs(count) === 1 ? one : many}`;
}

/** A count with the form that Russian gives a noun after 1, after 2 and after 5. */
export function countedRu(count: number, one: string, two: string, five: string): string {
  const size = Math.abs(count);
  const lastDigit = size % 100 > 10 && size % 100 < 20 ? 0 : size % 10;
  if (lastDigit === 1) return `${count} ${one}`;
  return `${count} ${lastDigit >= 2 && lastDigit <= 4 ? two : five}`;
}

/** `a, b and c`, with the sentence's own conjunction. */
export function joinWords(words: readonly string[], conjunction: string): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}
