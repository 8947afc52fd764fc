import { BRENT, GAS } from '../schedules/energy';
import * as ends from '../schedules/future-ends';
import {
  FUTURE_BY_LIST,
  FUTURE_WEDNESDAYS,
  THURSDAYS,
  THURSDAYS_BY_ANALOGY,
} from '../schedules/quarterly';
import type { Schedule } from '../schedules/schedule';
import {
  SECURITY_WEDNESDAYS,
  SPOT_BY_LIST,
  SPOT_THURSDAYS,
  SPOT_THURSDAYS_BY_ANALOGY,
} from '../schedules/upfront';
import type { AssetRecord, Nature } from './asset';
import { FUTURES_TERMS, UPFRONT_TERMS } from './built-in-terms';
import * as codes from './short-codes';

function pairsOf(text: string): [string, string][] {
  return text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split('=') as [string, string]);
}

const SHARE_OF_FUTURE = new Map(pairsOf(codes.SHARES_OF_FUTURES));

/** Futures that end by one rule, and whose options share a schedule. */
function futures(
  pairs: string,
  nature: Nature,
  futureRule?: ends.FutureRule,
  schedule: Schedule = FUTURE_BY_LIST,
  rest: Partial<AssetRecord> = {},
): AssetRecord[] {
  return pairsOf(pairs).map(([code, shortCode]) => ({
    ...{ code, shortCode, family: 'MOEX_OTHER_MARGINED', nature, schedule, futureRule },
    ...(FUTURES_TERMS.get(code) ?? { knownTerms: {} }),
    share: SHARE_OF_FUTURE.get(code),
    ...rest,
  }));
}

/** Where a future has the same name, a call must tell these by family. Other names mean the future. */
const NEED_A_FAMILY = ['GAZP', 'LKOH', 'SBER', 'YDEX'];

function upfront(code: string, shortCode: string, nature: Nature, schedule: Schedule): AssetRecord {
  return {
    ...{ code, shortCode, family: 'MOEX_PREMIUM', nature, schedule },
    knownTerms: UPFRONT_TERMS.get(code) ?? {},
    isShortCodeAssumed: !codes.SEEN_UPFRONT.includes(shortCode),
    yieldsName: !NEED_A_FAMILY.includes(code),
  };
}

/** Every share that has a future, under the short code of each of its futures. */
function shares(): AssetRecord[] {
  const shortCodes = new Map<string, string[]>();
  for (const [future, shortCode] of pairsOf(codes.SHARE_FUTURES)) {
    const share = SHARE_OF_FUTURE.get(future) ?? future;
    shortCodes.set(share, [...(shortCodes.get(share) ?? []), shortCode]);
  }
  return [...shortCodes].map(([share, [shortCode = '', ...otherShortCodes]]) => ({
    ...upfront(share, shortCode, 'SHARE', SECURITY_WEDNESDAYS),
    otherShortCodes,
  }));
}

const EASTERN = { shortCode: null, knownTerms: {} };
const ENERGY = { family: 'MOEX_ENERGY' } as const;

export const BUILT_IN_ASSETS: readonly AssetRecord[] = [
  { ...EASTERN, code: 'UR2', family: 'IUSD2', nature: 'INDEX', underlying: 'IUSD2' },
  { ...EASTERN, code: 'GCM', family: 'COMMODITY_ZERO_STRIKE', nature: 'COMMODITY' },

  ...shares(),
  upfront('Si', 'Si', 'CURRENCY', SPOT_THURSDAYS),
  upfront('CNY', 'CR', 'CURRENCY', SPOT_THURSDAYS),
  upfront('Eu', 'Eu', 'CURRENCY', SPOT_THURSDAYS_BY_ANALOGY),
  upfront('GL', 'GL', 'COMMODITY', SPOT_THURSDAYS_BY_ANALOGY),
  upfront('IMOEX', 'IM', 'INDEX', SPOT_BY_LIST),

  ...futures('RTS=RI', 'INDEX', ends.THIRD_THURSDAY, THURSDAYS, { family: 'MOEX_RTS' }),
  ...futures('MIX=MX MXI=MM', 'INDEX', ends.THIRD_THURSDAY, THURSDAYS_BY_ANALOGY),
  ...futures(codes.INDEX_FUTURES, 'INDEX', ends.THIRD_THURSDAY_AS_LISTED, THURSDAYS_BY_ANALOGY),
  ...futures(codes.FOREIGN_INDEX_FUTURES, 'INDEX', ends.THIRD_FRIDAY),
  ...futures(codes.OTHER_INDEX_FUTURES, 'INDEX'),
  ...futures(codes.SHARE_FUTURES, 'SHARE', ends.SHARES_THIRD_THURSDAY, FUTURE_WEDNESDAYS),
  ...futures(codes.FOREIGN_SECURITY_FUTURES, 'FOREIGN_SECURITY', ends.THIRD_FRIDAY),
  ...futures('Si=Si', 'CURRENCY', ends.THIRD_THURSDAY, THURSDAYS),
  ...futures(codes.CURRENCY_FUTURES, 'CURRENCY', ends.THIRD_THURSDAY, THURSDAYS_BY_ANALOGY),
  // The rupee's futures of 2019 ended in the month's last days.
  ...futures('UINR=IN', 'CURRENCY', undefined, THURSDAYS_BY_ANALOGY),
  ...futures('BR=BR', 'COMMODITY', ends.AFTER_LONDON_BRENT, BRENT, ENERGY),
  ...futures('BRM=BM', 'COMMODITY', ends.AFTER_LONDON_BRENT),
  ...futures('NG=NG', 'COMMODITY', ends.WITH_NEW_YORK_GAS, GAS, ENERGY),
  ...futures('NGM=NR', 'COMMODITY', ends.WITH_NEW_YORK_GAS),
  ...futures(codes.METAL_FUTURES, 'COMMODITY', ends.METALS_THIRD_FRIDAY),
  ...futures(codes.ROUBLE_METAL_FUTURES, 'COMMODITY', ends.THIRD_THURSDAY_AS_LISTED),
  ...futures(codes.COMMODITY_FUTURES, 'COMMODITY'),
  // The last futures seen on these were of that year. Their short codes have since gone to others.
  ...futures('SBN=SO', 'COMMODITY', undefined, undefined, { shortCodeUntil: 2013 }),
  ...futures('RT1EU=R2 W4EXU=W4', 'COMMODITY', undefined, undefined, { shortCodeUntil: 2014 }),
  ...futures(codes.INTEREST_RATE_FUTURES, 'INTEREST_RATE'),
  ...futures(codes.OTHER_FUTURES, 'OTHER'),
];
