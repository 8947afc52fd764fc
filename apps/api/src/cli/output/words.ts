import type { Language } from 'kopeck/outcome';

/** A heading or a line of help. Unlike a problem it has no reason, as no program reads it. */
export type Words = Readonly<Record<Language, string>>;

export const dateIn = (date: string, language: Language): string =>
  language === 'RU' ? date.split('-').reverse().join('.') : date;

export const decimalIn = (digits: string, language: Language): string =>
  language === 'RU' ? digits.replaceAll('.', ',') : digits;
