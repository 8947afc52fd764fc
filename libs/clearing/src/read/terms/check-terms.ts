import type { PlainDate } from 'kopeck/calendar';
import { type Context, type Contract, firmDateOf, listAssets } from 'kopeck/contracts';
import { namesOf } from 'kopeck/internal/contracts';
import type { Report } from 'kopeck/outcome';
import { obtain } from '../../keyed';
import { type Instrument, isOption, keyOf, type Tradable } from '../instrument';
import type { NamedContracts } from '../named-contracts';
import type { BookTerms } from './book-terms';
import type { TermSheet } from './read-terms';
import type { FieldName } from './term-fields';
import * as reasons from './term-reasons';

/** What the checks look at. `instruments` has the futures that deliveries may open, too. */
export interface TermsInUse {
  readonly terms: BookTerms;
  readonly named: NamedContracts;
  readonly instruments: ReadonlySet<Instrument>;
  readonly periodStart: PlainDate;
  readonly context: Context;
}

/** Terms that reach too much, or nothing, would change the money in silence. */
export function checkTerms(use: TermsInUse, report: Report): void {
  checkAssetRows(use, report);
  checkContractRows(use, report);
  for (const instrument of use.instruments) checkListing(instrument, use.terms, report);
}

function checkAssetRows({ terms, named, context }: TermsInUse, report: Report): void {
  if (terms.rows.assets.size === 0) return;
  const byName = new Map<string, Tradable[]>();
  for (const contract of named().values()) {
    for (const name of namesOf(contract, context.referenceData)) {
      obtain(byName, name, (): Tradable[] => []).push(contract);
    }
  }
  const known = listAssets(null, context).map((asset) => ({
    asset: asset.code,
    names: namesOf({ asset: asset.code, family: asset.family }, context.referenceData),
    shortCode: asset.shortCode?.toUpperCase(),
  }));

  for (const [name, sheet] of terms.rows.assets) {
    const reached = byName.get(name);
    if (reached) {
      checkReach(name, sheet, reached.filter(isOption), reached, report);
      continue;
    }
    const path = [...sheet.path, 'asset'];
    const meant = known.filter(({ names }) => names.includes(name));
    const owner = known.find(({ shortCode }) => shortCode === name);
    // SBRF is the future and SBER the share, and the short codes of both begin with SR.
    const twin = known.find(
      ({ names, shortCode }) =>
        meant.some((asset) => shortCode && asset.shortCode === shortCode) &&
        names.some((other) => byName.has(other) && !terms.rows.assets.has(other)),
    );
    if (twin) {
      report.warn('IMPLAUSIBLE', reasons.termsForTwin({ name, asset: twin.asset }), path);
    } else if (meant.length === 0 && owner) {
      report.error('UNKNOWN_ASSET', path, reasons.shortCodeAsAsset({ name, asset: owner.asset }));
    } else if (meant.length === 0) {
      report.warn('INPUT_NORMALIZED', reasons.termsForNoAsset({ name }), path);
    }
  }
}

const seriesOf = ({ expiry, ...contract }: Tradable): string =>
  expiry.date ?? `${contract.code.replace(/^(..)[-\d.]+/, '$1')} ${expiry.year}`;

/** For each term that cannot be a whole asset's, what all the contracts that it reaches must share. */
const SHARED: Partial<Record<FieldName, (option: Contract) => unknown>> = {
  strike: ({ strike }) => strike,
  underlying: ({ underlying }) => underlying,
  fairValue: keyOf,
  lastTradingDay: seriesOf,
  executionDate: seriesOf,
  settlementDate: seriesOf,
};

function checkReach(
  asset: string,
  sheet: TermSheet,
  options: readonly Contract[],
  all: readonly Tradable[],
  report: Report,
): void {
  if (new Set(options.map(({ premiumStyle }) => premiumStyle)).size > 1) {
    const path = [...sheet.path, 'asset'];
    report.error('INVALID_INPUT', path, reasons.termsReachTwoFamilies({ asset }));
    return;
  }
  for (const fields of sheet.byDay.values()) {
    for (const [field, shared] of Object.entries(SHARED)) {
      const path = fields.pathOf(field as FieldName);
      const other =
        options.length > 0
          ? options.find((option) => shared(option) !== shared(options[0] as Contract))
          : all[1];
      if (!path || !other || !all[0]) continue;
      const codes = [(options[0] ?? all[0]).code, other.code];
      report.error('INVALID_INPUT', path, reasons.termReachesMany({ field, asset, codes }));
    }
  }
}

function checkContractRows({ terms, instruments, periodStart }: TermsInUse, report: Report): void {
  if (terms.rows.contracts.size === 0) return;
  const inBook = new Set([...instruments].map(({ identity }) => identity));
  for (const [key, { bare, asOf, sheet }] of terms.rows.contracts) {
    if (inBook.has(key) || inBook.has(terms.longCodes.get(key) ?? key)) continue;
    const decided = terms.historyOf(bare, asOf);
    // A refused row keeps its contract out of the book, and has an error of its own.
    if (!decided.ok) continue;
    const { expiry } = decided.value.latest;
    const ends = expiry.executionDate ?? firmDateOf(expiry) ?? expiry.date;
    if (ends && ends < periodStart) continue;
    report.warn('IMPLAUSIBLE', reasons.termsForNoCode({ code: bare.code }), [
      ...sheet.path,
      'code',
    ]);
  }
}

function checkListing({ contract }: Instrument, terms: BookTerms, report: Report): void {
  const listing = terms.listingOf(contract);
  if (!listing) return;
  if (listing.faults.hasErrors) report.take(listing.faults.fail());
  const path = listing.sheet.byDay.get(null)?.pathOf('stepValue');
  const [listed, known] = [contract.knownTerms, listing.bare.knownTerms];
  const isNews = listed.stepValue !== known.stepValue || listed.minStep !== known.minStep;
  if (path && isNews && path === terms.pathOf(contract, 'stepValue')) {
    const values = { asset: contract.asset, stepValue: listed.stepValue ?? '' };
    report.warn('RULE_ASSUMED', reasons.listedStepValue(values), path);
  }
}
