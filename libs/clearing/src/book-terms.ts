import type { PlainDate } from 'kopeck/calendar';
import { parseUnderlying } from 'kopeck/code-grammar';
import {
  type Context,
  type Contract,
  decode,
  identityOf,
  parseTerms,
  type TermsInput,
} from 'kopeck/contracts';
import { type Path, quote, type Report, type Result } from 'kopeck/outcome';
import type { BookTermsInput } from './book';

/** A book's `terms` rows, by the asset or the contract that each is about. */
export class BookTerms {
  private readonly byAsset = new Map<string, TermsInput>();
  private readonly byContract = new Map<string, TermsInput>();

  constructor(
    rows: readonly BookTermsInput[],
    asOf: PlainDate,
    context: Context,
    private readonly report: Report,
  ) {
    const readable = rows.flatMap((row, index) => {
      const path = ['terms', index];
      if ((row.asset == null) === (row.code == null)) {
        report.error(
          'INVALID_INPUT',
          path,
          'Terms are for an asset or for a code. Give one of the two.',
        );
      }
      return report.take(parseTerms(row.terms ?? {}), [...path, 'terms']) ? [{ ...row, path }] : [];
    });
    for (const { asset, terms, path } of readable) {
      if (asset != null) this.addForAsset(asset, terms, path);
    }
    for (const { code, terms, path } of readable) {
      if (code != null) this.addForCode(code, terms, path, { ...context, asOf });
    }
  }

  /** The terms for a contract, each lying over those before it. */
  of(contract: Contract): TermsInput[] {
    const { asset, family, underlying } = contract;
    return [
      // An index goes by its own name as well as by the prefix of its options: IUSD2 and UR2.
      family === 'IUSD2' && underlying !== asset ? this.byAsset.get(underlying ?? '') : undefined,
      this.byAsset.get(asset.toUpperCase()),
      this.byContract.get(identityOf(contract)),
    ].filter((terms) => terms !== undefined);
  }

  private addForAsset(asset: string, terms: TermsInput, path: Path): void {
    const parsed = parseUnderlying(asset);
    if (parsed && !parsed.future) {
      this.add(this.byAsset, parsed.asset.toUpperCase(), terms, path);
    } else {
      const message = `${quote(asset)} is not an asset's code. Give one with no month, such as RTS, SBER or UR2.`;
      this.report.error('INVALID_INPUT', [...path, 'asset'], message);
    }
  }

  /** A date in the terms can complete a short code, and they then hold for its long code too. */
  private addForCode(
    code: string,
    terms: TermsInput,
    path: Path,
    options: Context & { asOf: string },
  ): void {
    // A row that no position uses should add no warnings, so only its problems are kept.
    const take = (result: Result<Contract>): Contract | undefined =>
      this.report.take({ ...result, warnings: [] }, path);
    const bare = take(decode(code, options));
    const completed = bare && take(decode(code, { ...options, terms: [...this.of(bare), terms] }));
    if (!completed) return;
    for (const identity of new Set([identityOf(bare), identityOf(completed)])) {
      this.add(this.byContract, identity, terms, path);
    }
  }

  /** Rows on one subject add up, so long as no field gets two values. */
  private add(map: Map<string, TermsInput>, key: string, terms: TermsInput, path: Path): void {
    const given = Object.entries(terms ?? {}).filter(([, value]) => value != null);
    const earlier: Record<string, unknown> = { ...map.get(key) };
    const meaningOf = (name: string, value: unknown): string =>
      JSON.stringify(parseTerms({ [name]: value })).toUpperCase();
    for (const [name, value] of given) {
      if (name in earlier && meaningOf(name, earlier[name]) !== meaningOf(name, value)) {
        const message = `Another row gives a different ${name} for the same options. Keep one.`;
        this.report.error('INVALID_INPUT', [...path, 'terms', name], message);
      }
    }
    map.set(key, { ...earlier, ...Object.fromEntries(given) });
  }
}
