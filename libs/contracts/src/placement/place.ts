import { type CodeFields, refuseField } from 'kopeck/code-grammar';
import { Report, type Result } from 'kopeck/outcome';
import { LRUCache } from 'lru-cache';
import type { Expiry } from '../contract';
import { layTerms } from '../decisions/lay-terms';
import { expiryOf } from '../expiry';
import { wordsOf } from '../families/registry';
import { knownTermsOf } from '../reference/asset';
import { kindOf } from '../reference/asset-registry';
import type { ReferenceData } from '../reference/reference-data';
import { type Amendment, completeTerms, type KnownTerms, type Terms } from '../terms';
import { placeLong } from './place-long';
import { placeShort } from './place-short';
import { placeTwelve } from './place-twelve';
import type { Placement, Refuse } from './placement';
import { yearOf } from './year';

/** A placement, with the values that all of its contracts share. */
export interface PlacedSeries extends Placement {
  readonly expiry: Expiry;
  readonly terms: Terms | null;
  readonly knownTerms: KnownTerms;
  /** The likely slips in those terms, which count unless a decision changes them. */
  readonly doubts: Result<null>;
}

const MAX_CACHED_SERIES = 4096;
const caches = new WeakMap<ReferenceData, LRUCache<string, Result<PlacedSeries>>>();

/** Resolves a code's series. A chain has hundreds of strikes, so this is done once for them all. */
export function place(
  code: string,
  fields: CodeFields,
  referenceYear: number | undefined,
  given: Amendment,
  data: ReferenceData,
): Result<PlacedSeries> {
  if (given.lastTradingDay || given.underlying)
    return resolve(code, fields, referenceYear, given, data);

  let cache = caches.get(data);
  if (!cache) caches.set(data, (cache = new LRUCache({ max: MAX_CACHED_SERIES })));
  const key = keyOf(fields, referenceYear);
  let result = cache.get(key);
  if (!result) {
    result = resolve(code, fields, referenceYear, given, data);
    // A refusal names a position, which differs with the strike's length.
    if (result.ok) cache.set(key, result);
  }
  return result;
}

/** Every field that `resolve` reads: all but the type and the strike's digits. */
function keyOf(fields: CodeFields, referenceYear: number | undefined): string {
  const common = `${fields.asset} ${fields.style} ${fields.premiumStyle} ${fields.month}`;
  if ('future' in fields) {
    return `${common} ${fields.year} ${fields.day} ${fields.future?.year} ${fields.future?.month}`;
  }
  const dated = `${common} ${fields.format} ${referenceYear} ${fields.yearDigit} ${fields.week}`;
  return 'day' in fields
    ? `${dated} ${fields.day} ${fields.settlement} ${fields.strike === '0'}`
    : `${dated} ${fields.wholeYear}`;
}

function resolve(
  code: string,
  fields: CodeFields,
  referenceYear: number | undefined,
  given: Amendment,
  data: ReferenceData,
): Result<PlacedSeries> {
  const report = new Report();
  const refuse: Refuse = (field, expected) =>
    report.take<never>(refuseField(fields, field, expected, code));
  const placement = placeByFormat(fields, referenceYear, given, data, report, refuse);
  if (!placement) return report.fail();

  const { asset } = placement;
  for (const doubt of wordsOf(asset.family).doubts?.(fields) ?? []) {
    report.warn('RULE_ASSUMED', doubt);
  }
  const knownTerms = knownTermsOf(asset, placement.future ?? placement.named);
  const doubts = new Report();
  layTerms({ asset: asset.code, knownTerms }, kindOf(asset), [], [], doubts);
  return report.finish({
    ...placement,
    expiry: expiryOf(placement, {}, data),
    terms: completeTerms(knownTerms),
    knownTerms,
    doubts: doubts.finish(null),
  });
}

function placeByFormat(
  fields: CodeFields,
  referenceYear: number | undefined,
  given: Amendment,
  data: ReferenceData,
  report: Report,
  refuse: Refuse,
): Placement | undefined {
  if ('future' in fields) return placeLong(fields, data, report, refuse);
  const year = yearOf(fields, referenceYear, report, refuse);
  if (year === undefined) return undefined;
  return fields.format === 'MOEX_SHORT'
    ? placeShort(fields, year, given, data, report, refuse)
    : placeTwelve(fields, year, data, report, refuse);
}
