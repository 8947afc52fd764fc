import { type Context, decode, decodeFuture } from 'kopeck/contracts';
import { isFutureCode } from 'kopeck/internal/contracts';
import type { Batches } from '../batches/batch';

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
  const listed = new Map<string, string | undefined>();
  for (const { code, longCode } of batches.of('LISTING').flatMap(({ rows }) => rows)) {
    if (!longCode) continue;
    listed.set(code, listed.has(code) && listed.get(code) !== longCode ? undefined : longCode);
  }
  if (listed.size === 0) return;

  const spellings = new Map<string, string>();
  const isUnknown = (code: string): boolean => {
    const decoded = (isFutureCode(code) ? decodeFuture : decode)(code, { referenceData });
    return !decoded.ok && decoded.errors.some((error) => error.code === 'UNKNOWN_ASSET');
  };
  const spellingOf = (code: string): string | undefined => {
    const longCode = listed.get(code);
    if (longCode && !spellings.has(code)) spellings.set(code, isUnknown(code) ? longCode : code);
    return spellings.get(code);
  };
  for (const batch of batches.of(...CODED)) {
    batch.rows = batch.rows.map((row) => {
      const code = row.code && spellingOf(row.code);
      return code && code !== row.code ? { ...row, code } : row;
    });
  }
}
