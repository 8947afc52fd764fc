import { warnIfProjected } from 'kopeck/calendar';
import { type Path, Report, type Result } from 'kopeck/outcome';
import { warnIfSuspended } from '../placement/suspension';
import type { AssetRecord } from '../reference/asset';
import type { ReferenceData } from '../reference/reference-data';
import type { Future } from './future';
import { dateEstimated, notQuarterly, termsAssumed } from './reasons';

/** The future, with a warning for whatever its last trading day rests on that is less than sure. */
export function doubtsOfDay(future: Future, data: ReferenceData): Result<Future> {
  const report = new Report();
  const { code, asset, expiry } = future;
  const { date, basis, month } = expiry;
  if (date && basis !== 'LISTED') warnIfProjected(date, data.calendars.MOEX, report);
  warnIfSuspended(expiry, [], report);
  if (date && basis === 'ESTIMATED') report.warn('RULE_ASSUMED', dateEstimated({ code, date }));
  if (basis === 'RULE' && month % 3 !== 0)
    report.warn('IMPLAUSIBLE', notQuarterly({ code, asset }));
  return report.finish(future);
}

/** Says so when built-in terms are carried back to a year for which none were seen. */
export function warnOfTerms(
  { code, expiry, terms }: Future,
  { termsRecord }: AssetRecord,
  path: Path,
  report: Report,
): void {
  if (!terms || !termsRecord || expiry.year >= termsRecord.seenSince) return;
  const values = {
    ...terms,
    code,
    currency: terms.stepValueCurrency,
    since: termsRecord.seenSince,
  };
  report.warn('RULE_ASSUMED', termsAssumed(values), path);
}
