import { monthInWords } from 'kopeck/internal/outcome';
import type { Future } from '../futures/future';
import { monthName } from './dates';
import { expiryInWords } from './describe';
import { capitalize, type Language } from './language';
import type { Segment } from './segments';

/** A future in two sentences. */
export function describeFuture({ asset, expiry }: Future, language: Language = 'EN'): string {
  const month = monthInWords(expiry, language);
  const what =
    language === 'RU'
      ? `Фьючерс на ${asset}, месяц исполнения — ${month}.`
      : `The future on ${asset} for ${month}.`;
  return `${what} ${expiryInWords(expiry, language)}`;
}

/** Explains a future's long code, field by field. */
export function segmentsOfFuture({ code, asset, expiry }: Future): Segment[] {
  const { year, month } = expiry;
  const monthIn = (language: Language): string => capitalize(monthName(month, language));
  return [
    {
      text: asset,
      field: 'asset',
      meaning: { EN: `Asset ${asset}`, RU: `Базисный актив ${asset}` },
    },
    { text: `-${month}`, field: 'month', meaning: { EN: monthIn('EN'), RU: monthIn('RU') } },
    { text: code.slice(-3), field: 'year', meaning: { EN: `Year ${year}`, RU: `${year} год` } },
  ];
}

/** The same for its short code. It has none if the future has none. */
export function shortSegmentsOfFuture(future: Future): Segment[] {
  const { shortCode: code } = future;
  if (code === null) return [];
  const texts = [code.slice(0, 2), code.charAt(2), code.slice(3)];
  return segmentsOfFuture(future).map((segment, index) => ({
    ...segment,
    text: texts[index] ?? '',
  }));
}
