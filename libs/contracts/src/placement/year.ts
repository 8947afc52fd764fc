import { SUPPORTED_YEARS } from 'kopeck/calendar';
import type { ShortFields, TwelveFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import type { Refuse } from './placement';

const YEARS_BACK = 5;
const FAR_AWAY = 3;

/** The year that ends in a code's digit, from five before the reference year to four after. */
export function yearOf(
  fields: ShortFields | TwelveFields,
  referenceYear: number | undefined,
  report: Report,
  refuse: Refuse,
): number | undefined {
  if (referenceYear === undefined) {
    const message =
      "This code has one digit for its year. Give asOf, a date near the option's life.";
    return report.error('INVALID_INPUT', [], message);
  }
  const earliest = referenceYear - YEARS_BACK;
  const year = earliest + ((fields.yearDigit - (earliest % 10) + 10) % 10);
  const { first, last } = SUPPORTED_YEARS;
  if (year < first || year > last) {
    const expected = `a year from ${first} to ${last}, but as of ${referenceYear} this is ${year}`;
    return refuse('year', expected);
  }
  if (Math.abs(year - referenceYear) >= FAR_AWAY) {
    report.warn(
      'YEAR_ASSUMED',
      `The year digit ${fields.yearDigit} was read as ${year}, which is far from ${referenceYear}. If another decade is meant, give a date in it.`,
    );
  }
  return year;
}
