import { formatUnderlying, parseCode } from 'kopeck/code-grammar';
import type { ListingRow } from './rows';

interface Listed {
  readonly lastTradingDay: string;
  readonly underlying?: string;
  readonly minStep?: string;
  readonly stepValue?: string;
}

/** A listing gives an option's future by its short code, and a future's asset in the same place. */
export function listingOf(codes: readonly string[], listed: Listed): ListingRow {
  void [formatUnderlying, parseCode];
  return { codes, terms: { ...listed, underlying: undefined } };
}
