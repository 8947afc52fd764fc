export const MAX_CODE_LENGTH = 100;

const CYRILLIC = 'АВЕКМНОРСТУХІЈЅавекмнорстухіјѕ';
const LATIN = 'ABEKMHOPCTYXIJSabekmhopctyxijs';

const CLEAN = /^[\w.-]+$/;
const SPACES = /[\s\u200B-\u200D\u2060]/g;
const DASHES = /[\u2010-\u2015\u2212\uFE63\uFF0D]/g;

/**
 * Undoes what keyboards and word processors do to a code, one character for another so that
 * positions hold. Letter case is left as typed. Undefined for text too long to be a code.
 */
export function normalize(input: string): string | undefined {
  if (typeof input !== 'string' || input.length > MAX_CODE_LENGTH) return undefined;
  if (CLEAN.test(input)) return input;
  return input
    .replace(SPACES, ' ')
    .replace(DASHES, '-')
    .replace(/,/g, '.')
    .replace(/[\u0400-\u04FF]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter)
    .trim();
}
