import { parseDate, type PlainDate } from 'kopeck/calendar';
import { type Context, parseAssetCode } from 'kopeck/contracts';
import { type Path, Report } from 'kopeck/outcome';
import type { BookTermsInput } from '../../book';
import { obtain } from '../../keyed';
import { keyOf, type Tradable } from '../instrument';
import { decodeBare } from '../named-contracts';
import { TermFields } from './term-fields';
import { ONE_SUBJECT } from './term-reasons';

/** All that a book's rows say of one asset or contract. */
export class TermSheet {
  /** By the day from which they apply. Null is the whole life. */
  readonly byDay = new Map<PlainDate | null, TermFields>();

  constructor(
    /** Its first row. */
    readonly path: Path,
  ) {}

  add(from: PlainDate | null, fields: TermFields, report: Report): void {
    obtain(this.byDay, from, () => new TermFields()).add(fields, report);
  }
}

export interface ContractSheet {
  readonly bare: Tradable;
  readonly asOf: PlainDate;
  readonly sheet: TermSheet;
}

/** A contract's lines in the exchange's listings. */
export interface ListedSheet extends ContractSheet {
  /** A listing has thousands of lines, so their faults count only for a contract that is held. */
  readonly faults: Report;
}

/** A book's `terms` rows, by what each is about. */
export interface TermRows {
  /** By the asset's name in capitals. */
  readonly assets: Map<string, TermSheet>;
  /** By `keyOf`, like `listed`. */
  readonly contracts: Map<string, ContractSheet>;
  readonly listed: Map<string, ListedSheet>;
}

export function readTermRows(
  rows: readonly BookTermsInput[],
  periodStart: PlainDate,
  context: Context,
  report: Report,
): TermRows {
  const read: TermRows = { assets: new Map(), contracts: new Map(), listed: new Map() };
  rows.forEach((row, index) => {
    const path = ['terms', index];
    const { asset, code } = row;
    if ((asset == null) === (code == null)) report.error('INVALID_INPUT', path, ONE_SUBJECT);
    if (row.listed && code != null) return addListed(row, code, path);

    const fields = TermFields.read(row.terms ?? {}, row.positionFactor, path, report);
    const from = row.from == null ? null : report.take(parseDate(row.from), [...path, 'from']);
    const sheets = [
      asset != null && sheetOfAsset(asset, path),
      code != null && sheetOfCode(code, from ?? periodStart, path),
    ];
    for (const sheet of sheets) if (sheet) sheet.add(from ?? null, fields, report);
  });
  return read;

  function sheetOfAsset(asset: string, path: Path): TermSheet | undefined {
    const name = report.take(parseAssetCode(asset), [...path, 'asset'])?.toUpperCase();
    return name === undefined ? name : obtain(read.assets, name, () => new TermSheet(path));
  }

  function sheetOfCode(code: string, asOf: PlainDate, path: Path): TermSheet | undefined {
    // A row that no position uses should add no warnings, so only its problems are kept.
    const bare = report.take({ ...decodeBare(code, asOf, context), warnings: [] }, path);
    if (!bare) return undefined;
    const make = (): ContractSheet => ({ bare, asOf, sheet: new TermSheet(path) });
    return obtain(read.contracts, keyOf(bare), make).sheet;
  }

  function addListed({ terms }: BookTermsInput, code: string, path: Path): void {
    const ends = parseDate(terms?.lastTradingDay ?? '');
    const asOf = ends.ok ? ends.value : periodStart;
    const decoded = decodeBare(code, asOf, context);
    if (!decoded.ok) return;
    const bare = decoded.value;
    const make = (): ListedSheet => ({
      bare,
      asOf,
      sheet: new TermSheet(path),
      faults: new Report(),
    });
    const { sheet, faults } = obtain(read.listed, keyOf(bare), make);

    // A listing gives the step's value in roubles at its last rate, and does not say that it floats.
    const { stepValueCurrency = 'RUB' } = bare.knownTerms;
    const { lastTradingDay, underlying, minStep, stepValue } = terms ?? {};
    const usable = {
      underlying,
      // A date in reference data is the operator's own, and may be a later decision.
      ...(bare.expiry.basis !== 'LISTED' && { lastTradingDay }),
      ...(stepValueCurrency === 'RUB' && { minStep, stepValue }),
    };
    sheet.add(null, TermFields.read(usable, null, path, faults), faults);
  }
}
