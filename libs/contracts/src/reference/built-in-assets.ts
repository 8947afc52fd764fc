import type { Family } from '../families/family';
import { BRENT, GAS } from '../schedules/energy';
import {
  FUTURE_BY_LIST,
  FUTURE_WEDNESDAYS,
  SECURITY_WEDNESDAYS,
  THURSDAYS,
  THURSDAYS_BY_ANALOGY,
} from '../schedules/quarterly';
import type { Schedule } from '../schedules/schedule';
import type { KnownTerms } from '../terms';
import type { AssetRecord } from './asset';
import * as shortCodes from './short-codes';

function group(
  pairs: string,
  family: Family,
  schedule: Schedule,
  rest: Partial<AssetRecord> = {},
): AssetRecord[] {
  return pairs
    .trim()
    .split(/\s+/)
    .map((pair) => {
      const [code = '', shortCode = ''] = pair.split('=');
      return { code, shortCode, family, schedule, knownTerms: {}, ...rest };
    });
}

const inDollars = (minStep: string, stepValue: string): { knownTerms: KnownTerms } => ({
  knownTerms: { minStep, stepValue, stepValueCurrency: 'USD' },
});

const OTHER = 'MOEX_OTHER_MARGINED';

/** Only terms that the exchange has published are here: the rest come from the caller. */
export const BUILT_IN_ASSETS: readonly AssetRecord[] = [
  { code: 'UR2', shortCode: null, family: 'IUSD2', underlying: 'IUSD2', knownTerms: {} },
  { code: 'GCM', shortCode: null, family: 'COMMODITY_ZERO_STRIKE', knownTerms: {} },
  // The terms of the RTS future, on whose step all real closes of its options lie.
  ...group('RTS=RI', 'MOEX_RTS', THURSDAYS, inDollars('10', '0.2')),
  // The energy specification's list of parameters.
  ...group('BR=BR', 'MOEX_ENERGY', BRENT, inDollars('0.01', '0.1')),
  ...group('NG=NG', 'MOEX_ENERGY', GAS, inDollars('0.001', '0.1')),
  ...group(shortCodes.SECURITIES, 'MOEX_PREMIUM', SECURITY_WEDNESDAYS),
  ...group('Si=Si', OTHER, THURSDAYS),
  ...group(shortCodes.SHARE_FUTURES, OTHER, FUTURE_WEDNESDAYS),
  ...group(shortCodes.CURRENCY_FUTURES, OTHER, THURSDAYS_BY_ANALOGY),
  ...group(shortCodes.INDEX_FUTURES, OTHER, THURSDAYS_BY_ANALOGY),
  ...group(shortCodes.OTHER_FUTURES, OTHER, FUTURE_BY_LIST),
  ...group(shortCodes.FUTURES_UNTIL_2013, OTHER, FUTURE_BY_LIST, { shortCodeUntil: 2013 }),
];
