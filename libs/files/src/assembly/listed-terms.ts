import type { BookTermsInput } from 'kopeck/clearing';
import { parseCode } from 'kopeck/code-grammar';
import { type Context, decode, decodeFuture } from 'kopeck/contracts';
import type { Batches } from '../batches/batch';
import type { ListingRow } from '../batches/rows';

const HOLDING = ['POSITIONS', 'TRADES', 'INSTRUCTIONS', 'REPORTED'] as const;

/**
 * Turns the rows of listings into a book's terms. The exchange lists tens of thousands of options,
 * so only those that somebody holds are kept. Every future is: an option may deliver it.
 */
export function listedTerms(
  batches: Batches,
  context: Context,
): (row: ListingRow) => BookTermsInput[] {
  const named = new Set<string | undefined>();
  if (batches.of('LISTING').length > 0) {
    for (const { rows } of batches.of(...HOLDING)) for (const { code } of rows) named.add(code);
  }
  const held = new Set([...named].map((code) => code && optionKeyOf(code)));
  const given = new Set<string>();

  return (row) => {
    const codes = row.longCode ? [row.code, row.longCode] : [row.code];
    const keys = codes.map(optionKeyOf).filter(Boolean);
    const isOption = keys.length > 0;
    if (isOption && !keys.some((key) => held.has(key))) return [];
    return codes.flatMap((code) => {
      const underlying = isOption && code === row.code ? futureOf(row, context) : undefined;
      const entry = { code, listed: true, terms: { ...row.terms, underlying } };
      const key = JSON.stringify(entry);
      if (given.has(key)) return [];
      given.add(key);
      return entry;
    });
  };
}

/** The same for every way of typing one code. Undefined for what is no option. */
function optionKeyOf(code: string): string | undefined {
  const parsed = parseCode(code);
  return parsed.ok ? JSON.stringify(parsed.value).toUpperCase() : undefined;
}

/** The future under an option. ISS has it in the long code, and QUIK gives its short code. */
function futureOf({ longCode, terms }: ListingRow, { referenceData }: Context): string | undefined {
  const options = { asOf: terms.lastTradingDay, referenceData };
  const option = longCode ? decode(longCode, options) : undefined;
  const underlying = option?.ok ? option.value.underlying : terms.underlying;
  const future = decodeFuture(underlying ?? '', options);
  return future.ok ? future.value.code : undefined;
}
