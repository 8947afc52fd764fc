import type { OptionType } from './fields';

export const MAX_CODE_LENGTH = 100;

const CYRILLIC = 'АВЕКМНОРСТУХІЈЅавекмнорстухіјѕ';
const LATIN = 'ABEKMHOPCTYXIJSabekmhopctyxijs';

const SPACES = /[\s\u200B-\u200D\u2060]/g;
const DASHES = /[\u2010-\u2015\u2212\uFE63\uFF0D]/g;

/** Nothing to replace, and no wrapping: each has a character outside this set, or starts so. */
const BARE = /^(?!SPB(?:OPT|FUT)\.)[A-Z0-9.-]+$/i;
const BOARD_BEFORE = /^ *(?:(?:SPBOPT\.|SPBFUT\.|MOEX:) *)?/i;
const BOARD_AFTER = /(?:@RTSX|@FORTS|_SPBOPT|_SPBFUT)$/i;
const QUIK_CLASS = /\[.*\] *$/;
const QUIK_TYPE = / (CALL|PUT)$/i;

/** A code as the grammars read it. */
export interface Normalized {
  readonly code: string;
  /** How many characters were typed before it. */
  readonly offset: number;
  /** The word CALL or PUT that QUIK writes after an option's code. */
  readonly namedType?: OptionType;
}

/**
 * Undoes what keyboards and word processors do to a code, one character for another so that
 * positions hold, and takes off a terminal's or a broker's wrapping: `SPBOPT.RI115000BC6`,
 * `SiH0 [ФОРТС фьючерсы]`. Letter case is left as typed. Undefined for text too long to be a code.
 */
export function normalize(input: string): Normalized | undefined {
  if (typeof input !== 'string' || input.length > MAX_CODE_LENGTH) return undefined;
  if (BARE.test(input)) return { code: input, offset: 0 };
  const text = input
    .replace(SPACES, ' ')
    .replace(DASHES, '-')
    .replace(/,/g, '.')
    .replace(/[\u0400-\u04FF]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  const offset = BOARD_BEFORE.exec(text)?.[0].length ?? 0;
  const named = text.slice(offset).replace(QUIK_CLASS, '').trimEnd();
  return {
    code: named.replace(QUIK_TYPE, '').trimEnd().replace(BOARD_AFTER, ''),
    offset,
    namedType: QUIK_TYPE.exec(named)?.[1]?.toUpperCase() as OptionType | undefined,
  };
}
