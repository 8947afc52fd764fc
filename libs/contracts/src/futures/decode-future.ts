import { parseDate, yearMonthOf } from 'kopeck/calendar';
import { Report, type Result } from 'kopeck/outcome';
import type { DecodeOptions } from '../decode';
import { warnOfRuledDay } from '../placement/date-doubts';
import { readAs } from '../placement/reasons';
import { BUILT_IN_DATA, calendarOf, type ReferenceData } from '../reference/reference-data';
import { type Amendment, completeTerms, overlay, parseTerms } from '../terms';
import type { Future } from './future';
import { futureAsListed, type PlacedFuture, placeFuture } from './place-future';
import { dateEstimated, notQuarterly, optionsOnly, termsAssumed } from './reasons';

export type DecodeFutureOptions = Omit<DecodeOptions, 'format'>;

/** Tells what a future's code means. A problem's path is `code` or the name of an option. */
export function decodeFuture(code: string, options: DecodeFutureOptions = {}): Result<Future> {
  const { asOf, terms, referenceData: data = BUILT_IN_DATA } = options;
  const report = new Report();
  const date = asOf == null ? undefined : report.take(parseDate(asOf), ['asOf']);
  if (report.hasErrors) return report.fail();
  const layers = [terms ?? []].flat().map((each) => report.take(parseTerms(each), ['terms']) ?? {});
  const own = new Report();
  const placed = report.take(
    own.finish(placeFuture(code, date && yearMonthOf(date).year, data, own)),
    ['code'],
  );
  if (!placed) return report.fail();

  const listed = futureAsListed(placed, data);
  if (code !== listed.code && code !== listed.shortCode) {
    report.warn('INPUT_NORMALIZED', readAs({ input: code, code: listed.code }), ['code']);
  }
  const amendment = layers.reduce<Amendment>(overlay, listed.knownTerms);
  const { lastTradingDay, settlementDate = null, ...knownTerms } = amendment;
  for (const field of ['strike', 'underlying'] as const) {
    if (amendment[field] === undefined) continue;
    report.error('INVALID_INPUT', ['terms', field], optionsOnly({ code: listed.code, field }));
  }
  const moved = lastTradingDay && ({ date: lastTradingDay, basis: 'LISTED' } as const);
  const expiry = { ...listed.expiry, ...moved, settlementDate };
  const future = { ...listed, expiry, terms: completeTerms(knownTerms), knownTerms };
  const isPriced = layers.some((layer) => layer.stepValue !== undefined);
  return report.finish(report.take(withDoubts(future, placed, isPriced, data), ['code']));
}

/** Says what a future's day and terms rest on, where that is less than sure. */
function withDoubts(
  future: Future,
  { asset, month }: PlacedFuture,
  hasOwnTerms: boolean,
  data: ReferenceData,
): Result<Future> {
  const report = new Report();
  const { code, expiry, terms } = future;
  const { date, basis } = expiry;
  if (date && basis !== 'LISTED') warnOfRuledDay(date, calendarOf(asset.family, data), report);
  if (date && basis === 'ESTIMATED') report.warn('RULE_ASSUMED', dateEstimated({ code, date }));
  if (basis === 'RULE' && month.month % 3 !== 0) {
    report.warn('IMPLAUSIBLE', notQuarterly({ code, asset: asset.code }));
  }
  const since = asset.termsRecord?.seenSince;
  if (terms && since && month.year < since && !hasOwnTerms) {
    const currency = terms.stepValueCurrency;
    report.warn('RULE_ASSUMED', termsAssumed({ code, ...terms, currency, since }));
  }
  return report.finish(future);
}
