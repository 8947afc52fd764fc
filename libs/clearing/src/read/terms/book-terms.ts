import type { PlainDate } from 'kopeck/calendar';
import { type Context, firmDateOf } from 'kopeck/contracts';
import {
  futureHistoryOf,
  type History,
  historyOf,
  type Layer,
  namesOf,
} from 'kopeck/internal/contracts';
import type { Path, Report, Result } from 'kopeck/outcome';
import { compareText, obtain } from '../../keyed';
import { estimatedCodeOf, isOption, keyOf, type Tradable } from '../instrument';
import type { NamedContracts } from '../named-contracts';
import { takeAt, withPaths } from '../paths';
import { type ContractSheet, type ListedSheet, type TermRows, TermSheet } from './read-terms';
import type { FieldName, TermFields } from './term-fields';

const STEP: readonly FieldName[] = [
  'minStep',
  'stepValue',
  'stepValueCurrency',
  'settlementCurrency',
];

interface DatedFields {
  readonly from: PlainDate | null;
  readonly fields: TermFields;
}

const layersIn = (sheet: TermSheet | undefined): DatedFields[] =>
  [...(sheet?.byDay ?? [])].map(([from, fields]) => ({ from, fields }));

/** Finds the rows of `terms` that reach a contract, and lays them over it. */
export class BookTerms {
  /** The rows by code, under the keys of all that they name: see `completedKeyOf`. */
  private readonly byContract = new Map<string, TermSheet>();
  /** For each short code of a row by code, the long code that it turns out to mean. */
  readonly longCodes = new Map<string, string>();
  private readonly listed: Map<string, ListedSheet>;
  private readonly futureFields = new Map<string, readonly FieldName[]>();

  constructor(
    readonly rows: TermRows,
    private readonly named: NamedContracts,
    private readonly context: Context,
    report: Report,
  ) {
    this.listed = new Map(rows.listed);
    for (const [key, { sheet }] of rows.contracts) this.byContract.set(key, sheet);

    for (const listing of rows.listed.values()) {
      const key = !firmDateOf(listing.bare.expiry) && this.completedKeyOf(listing, listing.faults);
      if (key && !this.listed.has(key)) this.listed.set(key, listing);
    }
    for (const own of rows.contracts.values()) {
      const key = this.completedKeyOf(own, report);
      if (!key || key === keyOf(own.bare)) continue;
      this.longCodes.set(keyOf(own.bare), key);
      const sheet = obtain(this.byContract, key, () => new TermSheet(own.sheet.path));
      for (const [from, fields] of own.sheet.byDay) sheet.add(from, fields, report);
    }
  }

  /** A contract's versions under the book's terms. A path is `code`, or leads into the book's `terms`. */
  historyOf(bare: Tradable, asOf: PlainDate, code = bare.code): Result<History<Tradable>> {
    const given = this.layersOf(bare);
    const layers = given.map(({ from, fields: { terms, positionFactor } }, index): Layer => {
      return { terms, from: from ?? undefined, positionFactor, path: [index] };
    });
    const options = { asOf, layers, referenceData: this.context.referenceData };
    const result = isOption(bare) ? historyOf(code, options) : futureHistoryOf(code, options);

    // A layer can merge several rows, so the field tells which of them is meant.
    return withPaths<History<Tradable>>(result, (path) => {
      const row = given[Number(path[0])]?.fields.pathOf(path.at(-1) as FieldName);
      return row ?? ['code'];
    });
  }

  /** Where the book gives a contract's term, whether or not it could be read. */
  pathOf(contract: Tradable, name: FieldName): Path | undefined {
    return this.layersOf(contract)
      .map(({ fields }) => fields.pathOf(name))
      .findLast((path) => path !== undefined);
  }

  isRefused(contract: Tradable, name: FieldName): boolean {
    return this.layersOf(contract).some(({ fields }) => fields.isRefused(name));
  }

  /** Whether a row by code, the book's own or a listing's, gives a long code its last trading day. */
  dates(longCode: string): boolean {
    return [this.byContract.get(longCode), this.listed.get(longCode)?.sheet]
      .flatMap(layersIn)
      .some(({ fields }) => fields.pathOf('lastTradingDay'));
  }

  listingOf(contract: Tradable): ListedSheet | undefined {
    return this.listed.get(keyOf(contract));
  }

  /**
   * Each lies over those before it. A later day wins, and on one day a code wins over an asset and
   * an asset over a listing.
   */
  private layersOf(contract: Tradable): DatedFields[] {
    const own = [
      ...this.assetLayersOf(contract),
      ...layersIn(this.byContract.get(keyOf(contract))),
    ];
    const isRevalued = own.some(
      ({ from, fields }) =>
        !from && (fields.pathOf('stepValue') ?? fields.pathOf('stepValueCurrency')),
    );
    const listed = layersIn(this.listingOf(contract)?.sheet).map(({ from, fields }) => ({
      from,
      fields: isRevalued ? fields.only(['lastTradingDay', 'underlying', 'minStep']) : fields,
    }));
    return [...listed, ...own].sort((a, b) => compareText(a.from, b.from));
  }

  private assetLayersOf(contract: Tradable): DatedFields[] {
    if (this.rows.assets.size === 0) return [];
    const layers = namesOf(contract, this.context.referenceData).flatMap((name) =>
      layersIn(this.rows.assets.get(name)),
    );
    if (isOption(contract)) return layers;
    const names = obtain(this.futureFields, contract.asset, (asset) =>
      this.fieldsForFutures(asset),
    );
    return layers.map(({ from, fields }) => ({ from, fields: fields.only(names) }));
  }

  /**
   * Terms by asset are first of all for its options. A future shares the step of the margined
   * options on it, and nothing with the upfront options on a share of the same name.
   */
  private fieldsForFutures(asset: string): readonly FieldName[] {
    const options = [...this.named().values()]
      .filter(isOption)
      .filter((option) => option.asset.toUpperCase() === asset.toUpperCase());
    if (options.length === 0) return [...STEP, 'lastTradingDay', 'settlementDate'];
    return options.some(({ premiumStyle }) => premiumStyle === 'MARGINED') ? STEP : [];
  }

  /** A date or a future can complete a short code, and its terms then hold for that long code too. */
  private completedKeyOf({ bare, asOf, sheet }: ContractSheet, report: Report): string | undefined {
    const completed = this.historyOf(bare, asOf);
    if (completed.ok) {
      const { latest } = completed.value;
      return estimatedCodeOf(latest) ?? keyOf(latest);
    }
    takeAt({ ...completed, warnings: [] }, sheet.path, report);
    return undefined;
  }
}
