import { parseDate, yearMonthOf } from 'kopeck/calendar';
import { Report, type Result } from 'kopeck/outcome';
import { amendFuture } from '../decisions/amend-future';
import { type Decision, readGivenTerms, readLayer } from '../decisions/decision';
import type { History } from '../decisions/history';
import { codeNormalized, type DecodeOptions, type HistoryOptions } from '../decode';
import type { AssetRecord } from '../reference/asset';
import { BUILT_IN_DATA, type ReferenceData } from '../reference/reference-data';
import { futureAsListed } from './as-listed';
import { doubtsOfDay, warnOfTerms } from './doubts';
import type { Future } from './future';
import { placeFuture } from './place-future';
import { marginOfRateFuture } from './reasons';

export type DecodeFutureOptions = Omit<DecodeOptions, 'format'>;

/** Tells what a future's code means. A problem's path is `code` or the name of an option. */
export function decodeFuture(code: string, options: DecodeFutureOptions = {}): Result<Future> {
  const report = new Report();
  const given = readGivenTerms(options.terms, report);
  return report.finish(historyUnder(given, code, options, report)?.latest);
}

/** A future through its life: under the decisions in reference data, and then under the layers. */
export function futureHistoryOf(
  code: string,
  options: HistoryOptions = {},
): Result<History<Future>> {
  const report = new Report();
  const given = (options.layers ?? []).map((layer) => readLayer(layer, report));
  return report.finish(historyUnder(given, code, options, report));
}

/** A future before any decision or terms, with its asset. */
function readListedFuture(
  code: string,
  asOf: string | null | undefined,
  data: ReferenceData,
  report: Report,
): { future: Future; asset: AssetRecord } | undefined {
  const date = asOf == null ? undefined : report.take(parseDate(asOf), ['asOf']);
  if (asOf != null && !date) return undefined;
  const placed = report.take(placeFuture(code, date && yearMonthOf(date).year, data), ['code']);
  return placed && { future: futureAsListed(placed, data), asset: placed.asset };
}

function historyUnder(
  given: readonly Decision[],
  code: string,
  { asOf, today, referenceData: data = BUILT_IN_DATA }: DecodeFutureOptions,
  report: Report,
): History<Future> | undefined {
  const listed = readListedFuture(code, asOf ?? today, data, report);
  if (!listed) return undefined;
  const { future, asset } = listed;
  if (code !== future.code && code !== future.shortCode) {
    report.warn('INPUT_NORMALIZED', codeNormalized({ value: code, code: future.code }), ['code']);
  }

  const history = amendFuture(future, given, data, report);
  report.take(doubtsOfDay(history.latest, data), ['code']);
  const decisions = [...(data.decisions.get(future.code) ?? []), ...given];
  const isPriced = decisions.some(({ amendment, from }) => !from && amendment.stepValue);
  if (!isPriced) warnOfTerms(future, asset, ['code'], report);
  if (asset.nature === 'INTEREST_RATE' && history.latest.terms) {
    report.warn('RULE_ASSUMED', marginOfRateFuture(future), ['code']);
  }
  return history;
}
