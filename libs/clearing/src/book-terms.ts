import type { PlainDate } from 'kopeck/calendar';
import {
  type Context,
  type Contract,
  decode,
  firmDateOf,
  identityOf,
  listAssets,
  parseAssetCode,
  type TermsInput,
} from 'kopeck/contracts';
import { type Path, type Report, type Result } from 'kopeck/outcome';
import type { BookTermsInput } from './book';
import { obtain } from './maps';
import { TermFields } from './term-fields';

const newFields = (): TermFields => new TermFields();

/** A book's `terms` rows, by the asset or the contract that each is about. */
export class BookTerms {
  private readonly byAsset = new Map<string, TermFields>();
  private readonly byContract = new Map<string, TermFields>();
  /** The first row of each asset. */
  private readonly assetRows = new Map<string, Path>();

  constructor(
    rows: readonly BookTermsInput[],
    asOf: PlainDate,
    private readonly context: Context,
    private readonly report: Report,
  ) {
    const named = new Map<string, Contract>();
    rows.forEach(({ asset, code, terms }, index) => {
      const path = ['terms', index];
      if ((asset == null) === (code == null)) {
        const message = 'Terms are for an asset or for a code. Give one of the two.';
        report.error('INVALID_INPUT', path, message);
      }
      const fields = TermFields.read(terms ?? {}, [...path, 'terms'], report);
      if (asset != null) this.addForAsset(asset, fields, path);
      if (code == null) return;

      // A row that no position uses should add no warnings, so only its problems are kept.
      const bare = report.take({ ...this.decodeUnder([], code, asOf), warnings: [] }, path);
      if (!bare) return;
      obtain(this.byContract, keyOf(bare), newFields).add(fields, report);
      named.set(keyOf(bare), bare);
    });
    for (const bare of named.values()) this.passToLongCode(bare, asOf);
  }

  /** A code's contract under the book's terms. A problem's path is `code`. */
  decode(code: string, asOf: PlainDate): Result<Contract> {
    const bare = this.decodeUnder([], code, asOf);
    if (!bare.ok) return bare;

    // The date of a long code's row settles the short code that is estimated to name that contract.
    const { longCode, expiry } = bare.value;
    const isUndated = !firmDateOf(expiry) && !this.pathOf(bare.value, 'lastTradingDay');
    if (isUndated && longCode && this.byContract.get(longCode)?.pathOf('lastTradingDay')) {
      return this.decode(longCode, asOf);
    }

    const layers = this.layersOf(bare.value);
    const result = layers.length === 0 ? bare : this.decodeUnder(layers, code, asOf);
    return result.ok
      ? result
      : { ...result, errors: result.errors.map((error) => ({ ...error, path: ['code'] })) };
  }

  /** Where the book gives a contract's term, whether or not it could be read. */
  pathOf(contract: Contract, name: keyof TermsInput): Path | undefined {
    return this.layersOf(contract)
      .map((fields) => fields.pathOf(name))
      .findLast((path) => path !== undefined);
  }

  isRefused(contract: Contract, name: keyof TermsInput): boolean {
    return this.layersOf(contract).some((fields) => fields.isRefused(name));
  }

  /** A slip in an asset's name would leave the built-in terms in force, and so change the money. */
  checkAssets(held: readonly Contract[]): void {
    if (this.assetRows.size === 0) return;
    const known = listAssets(null, this.context);
    const names = [...known.map(({ code }) => code), ...held.map(({ asset }) => asset), 'IUSD2'];
    const meant = new Set(names.map((name) => name.toUpperCase()));
    const owners = new Map(known.map(({ code, shortCode }) => [shortCode?.toUpperCase(), code]));
    for (const [name, path] of this.assetRows) {
      if (meant.has(name)) continue;
      if (owners.has(name)) {
        const message = `${name} is the short code of ${owners.get(name)}. Give the asset's own code.`;
        this.report.error('UNKNOWN_ASSET', [...path, 'asset'], message);
      } else {
        const message = `The terms for ${name} were not used: no such asset is known or is in the book.`;
        this.report.warn('INPUT_NORMALIZED', message);
      }
    }
  }

  /** Each lies over those before it. */
  private layersOf(contract: Contract): TermFields[] {
    const { asset, family, underlying } = contract;
    return [
      // An index goes by its own name as well as by the prefix of its options: IUSD2 and UR2.
      family === 'IUSD2' && underlying !== asset ? this.byAsset.get(underlying ?? '') : undefined,
      this.byAsset.get(asset.toUpperCase()),
      this.byContract.get(keyOf(contract)),
    ].filter((fields) => fields !== undefined);
  }

  private decodeUnder(layers: TermFields[], code: string, asOf: PlainDate): Result<Contract> {
    const terms = layers.map((fields) => fields.terms);
    return decode(code, { referenceData: this.context.referenceData, asOf, terms });
  }

  private addForAsset(asset: string, fields: TermFields, path: Path): void {
    const name = this.report.take(parseAssetCode(asset), [...path, 'asset'])?.toUpperCase();
    if (name === undefined) return;
    obtain(this.byAsset, name, newFields).add(fields, this.report);
    obtain(this.assetRows, name, () => path);
  }

  /** A date or a future can complete a short code, and its terms then hold for that long code too. */
  private passToLongCode(bare: Contract, asOf: PlainDate): void {
    const completed = this.decodeUnder(this.layersOf(bare), bare.code, asOf);
    if (completed.ok) {
      const fields = obtain(this.byContract, keyOf(bare), newFields);
      obtain(this.byContract, identityOf(completed.value), newFields).add(fields, this.report);
      return;
    }
    // Each field was read, so what is left to fail is an underlying of the wrong kind.
    for (const { code, message } of completed.errors) {
      this.report.error(code, this.pathOf(bare, 'underlying') ?? ['terms'], message);
    }
  }
}

/** A short code with no firm date goes by itself: its estimated long code may be another option's. */
function keyOf(contract: Contract): string {
  const { code, expiry } = contract;
  return firmDateOf(expiry) ? identityOf(contract) : `${code} ${expiry.year}`;
}
