import { SUPPORTED_YEARS } from 'kopeck/calendar';
import { definePhrase, defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';

const YEARS_BACK = 5;
const FAR_AWAY = 3;

const needsAsOf = definePhrase('AS_OF_MISSING', {
  EN: "This code has one digit for its year. Give asOf, a date near the contract's life.",
  RU: 'Год в этом коде задан одной цифрой. Укажите asOf — дату, близкую к периоду обращения контракта.',
});

const supportedYear = defineReason(
  'EXPECTED_SUPPORTED_YEAR',
  { first: 'count', last: 'count', year: 'count' },
  {
    EN: ({ first, last, year }) => `a year from ${first} to ${last}, but this is ${year}`,
    RU: ({ first, last, year }) => `год с ${first} по ${last}, а здесь получается ${year}`,
  },
);

const farYear = defineReason(
  'YEAR_FAR_AWAY',
  { digit: 'count', year: 'count', referenceYear: 'count' },
  {
    EN: ({ digit, year, referenceYear }) =>
      `The year digit ${digit} was read as ${year}, which is far from ${referenceYear}. If another decade is meant, give a date in it.`,
    RU: ({ digit, year, referenceYear }) =>
      `Цифра года ${digit} прочитана как ${year} год, а это далеко от ${referenceYear} года. Если имелось в виду другое десятилетие, укажите дату из него.`,
  },
);

/** The year that ends in a code's digit, from five before the reference year to four after. */
export function yearOf(
  { yearDigit: digit, wholeYear }: { readonly yearDigit: number; readonly wholeYear?: number },
  referenceYear: number | undefined,
  report: Report,
  refuse: (field: 'year', expected: Phrase) => undefined,
): number | undefined {
  const near = wholeYear ?? referenceYear;
  if (near === undefined) return report.error('INVALID_INPUT', [], needsAsOf);
  const earliest = near - YEARS_BACK;
  const year = earliest + ((digit - (earliest % 10) + 10) % 10);
  const { first, last } = SUPPORTED_YEARS;
  if (year < first || year > last) return refuse('year', supportedYear({ first, last, year }));
  if (Math.abs(year - near) >= FAR_AWAY) {
    report.warn('YEAR_ASSUMED', farYear({ digit, year, referenceYear: near }));
  }
  return year;
}
