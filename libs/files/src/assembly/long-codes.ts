import { type Context, decode, decodeFuture } from 'kopeck/contracts';
import { isFutureCode } from 'kopeck/internal/contracts';
import type { Batches } from '../batches/batch';
import type { ListingRow } from '../batches/rows';

const CODED = [
  'POSITIONS',
  'TRADES',
  'INSTRUCTIONS',
  'REPORTED',
  'SETTLEMENT_PRICES',
  'TERMS',
] as const;

/**
 * The two letters of a new asset mean nothing to Kopeck, but a listing pairs each short code with
 * a long one. Such short codes are replaced, unless two listings disagree.
 */
export function useLongCodes(batches: Batches, { referenceData }: Context): void {
  const listed = new Map<string, ListingRow | undefined>();
  for (const row of batches.of('LISTING').flatMap(({ rows }) => rows)) {
    const { code, longCode } = row;
    if (!longCode) continue;
    listed.set(code, listed.has(code) && listed.get(code)?.longCode !== longCode ? undefined : row);
  }
  if (listed.size === 0) return;

  const spellings = new Map<string, string | undefined>();
  const isUnknown = ({ code, terms }: ListingRow): boolean => {
    const options = { asOf: terms.lastTradingDay, referenceData };
    const decoded = (isFutureCode(code) ? decodeFuture : decode)(code, options);
    return !decoded.ok && decoded.errors.some((error) => error.code === 'UNKNOWN_ASSET');
  };
  const spellingOf = (code: string): string | undefined => {
    const row = listed.get(code);
    if (row && !spellings.has(code)) spellings.set(code, isUnknown(row) ? row.longCode : code);
    return spellings.get(code);
  };
  for (const batch of batches.of(...CODED)) {
    batch.rows = batch.rows.map((row) => {
      const code = row.code && spellingOf(row.code);
      return code && code !== row.code ? { ...row, code } : row;
    });
  }
}
