import type { BookTermsInput } from 'kopeck/clearing';
import { parseCode } from 'kopeck/code-grammar';
import type { Batches } from '../batches/batch';
import type { ListingRow } from '../batches/rows';

/**
 * Turns the rows of listings into a book's terms. The exchange lists tens of thousands of options,
 * so only those that some table names are kept. Every future is: an option may deliver it.
 */
export function listedTerms(batches: Batches): (row: ListingRow) => BookTermsInput[] {
  const named = new Set<string | null | undefined>();
  if (batches.of('LISTING').length > 0) {
    const kinds = ['POSITIONS', 'TRADES', 'INSTRUCTIONS', 'REPORTED', 'SETTLEMENT_PRICES'] as const;
    for (const { rows } of batches.of(...kinds)) for (const { code } of rows) named.add(code);
  }
  const options = new Set([...named].map((code) => code && optionKeyOf(code)));
  const given = new Set<string>();

  return ({ codes, terms }) => {
    const keys = codes.map(optionKeyOf).filter(Boolean);
    if (keys.length > 0 && !keys.some((key) => options.has(key))) return [];
    return codes.flatMap((code) => {
      const entry = { code, listed: true, terms };
      const key = JSON.stringify(entry);
      return given.has(key) ? [] : (given.add(key), entry);
    });
  };
}

/** The same for every way of typing one code. Undefined for what is no option. */
function optionKeyOf(code: string): string | undefined {
  const parsed = parseCode(code);
  return parsed.ok ? JSON.stringify(parsed.value).toUpperCase() : undefined;
}
