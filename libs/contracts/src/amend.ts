import type { PlainDate } from 'kopeck/calendar';
import { formatUnderlying, type UnderlyingFields } from 'kopeck/code-grammar';
import type { Path, Report } from 'kopeck/outcome';
import { type Contract, type Expiry, identityOf } from './contract';
import { checkDates } from './decisions/check-dates';
import { checkFairValue } from './decisions/check-fair-value';
import { checkFit } from './decisions/check-fit';
import { checkSplits } from './decisions/check-splits';
import { amendmentOf, type Decision, inOrder, pathsIn } from './decisions/decision';
import { warnIfHalted } from './decisions/halted';
import { type History, historyUnder, unchanged } from './decisions/history';
import { layTerms } from './decisions/lay-terms';
import { expiryOf } from './expiry';
import { warnIfOutlivesFuture } from './placement/outlives';
import type { PlacedSeries } from './placement/place';
import type { Placement } from './placement/placement';
import { warnIfSuspended } from './placement/suspension';
import type { AssetRecord } from './reference/asset';
import { keyOfAsset, kindOf } from './reference/asset-registry';
import { calendarOf, type ReferenceData } from './reference/reference-data';
import { type Amendment, completeTerms, parametersOf } from './terms';

export { misfitOf } from './decisions/check-fit';

export const keyOfSeries = (asset: AssetRecord, date: PlainDate | null): string =>
  `${keyOfAsset(asset)} ${date}`;

/** What the exchange has decided for a whole series, known by the date that it was listed with. */
export function seriesDecision(
  { asset, date }: Pick<Placement, 'asset' | 'date'>,
  data: ReferenceData,
): Amendment | undefined {
  if (date === null || data.seriesDecisions.size === 0) return undefined;
  return data.seriesDecisions.get(keyOfAsset(asset))?.get(date);
}

export function spellUnderlying({ asset, future }: UnderlyingFields, data: ReferenceData): string {
  return formatUnderlying({ asset: data.assets.spell(asset), future });
}

/** A contract as it was listed, and where in the input its code stands. */
export interface ListedOption {
  readonly contract: Contract;
  readonly series: PlacedSeries;
  readonly path: Path;
}

/**
 * Applies the special conditions that close each specification: the decisions in reference data,
 * for the series and then for the contract, and last the caller's terms. None rewrites the code.
 */
export function amend(
  listed: ListedOption,
  given: readonly Decision[],
  data: ReferenceData,
  report: Report,
): History<Contract> {
  const { contract, series, path } = listed;
  const decisions = [...decisionsOn(contract, series, data), ...inOrder(given)];
  for (const decision of given) {
    checkFit(decision, series.asset, data.assets, pathsIn([decision], path), report);
  }
  const expiry = decisions.length > 0 ? decide(listed, decisions, data, report) : contract.expiry;
  if (series.asset.schedule) warnIfSuspended(expiry, path, report);
  warnIfHalted(expiry, calendarOf(contract.family, data), path, report);
  if (decisions.length === 0) {
    report.take(series.doubts, path);
    return unchanged(contract);
  }

  const history = historyUnder(decisions, (inForce) => {
    const laid = layTerms(contract, kindOf(series.asset), inForce, path, report);
    const { strike, underlying, premiumDueDate } = laid;
    const version = {
      ...contract,
      underlying: underlying ? spellUnderlying(underlying, data) : contract.underlying,
      strike: strike ?? contract.strike,
      expiry,
      terms: completeTerms(laid),
      knownTerms: parametersOf(laid),
      ...(premiumDueDate && { premiumDueDate }),
    };
    checkFairValue(version, pathsIn(inForce, path)('fairValue'), report);
    return version;
  });
  checkSplits(history, decisions, path, report);
  return history;
}

/** Every version of a contract ends when the latest does, since a date that was moved never came. */
function decide(
  { contract, series, path }: ListedOption,
  decisions: readonly Decision[],
  data: ReferenceData,
  report: Report,
): Expiry {
  const decided = amendmentOf(decisions);
  const pathOf = pathsIn(decisions, path);
  checkDates(series, decided, calendarOf(contract.family, data), pathOf, report);

  const expiry = expiryOf(series, decided, data);
  const field = (['executionDate', 'lastTradingDay', 'underlying'] as const).find(
    (name) => decided[name],
  );
  if (field) {
    const { asset: name = contract.asset, future = series.future } = decided.underlying ?? {};
    const asset = data.assets.findOrAssume('FUTURE', name);
    const date = expiry.executionDate ?? expiry.date;
    warnIfOutlivesFuture({ asset, date, future }, data, pathOf(field), report);
  }
  return expiry;
}

function decisionsOn(
  contract: Contract,
  { asset, date }: Placement,
  { decisions }: ReferenceData,
): Decision[] {
  if (decisions.size === 0) return [];
  const keys = [keyOfSeries(asset, date), identityOf(contract)];
  return inOrder(keys.flatMap((key) => decisions.get(key) ?? []));
}
