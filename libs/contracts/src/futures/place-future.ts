import type { FutureMonth } from 'kopeck/code-grammar';
import { diagnoseFuture, parseFutureCode, refuseFutureYear } from 'kopeck/internal/code-grammar';
import { failure, Report, type Result } from 'kopeck/outcome';
import { shortCodeUnknown } from '../placement/reasons';
import { yearOf } from '../placement/year';
import type { AssetRecord } from '../reference/asset';
import { findOrAssume } from '../reference/find-asset';
import type { ReferenceData } from '../reference/reference-data';
import { monthMissing, perpetual, spread, typeAfterFuture } from './reasons';
import { assetWithoutMonth } from './recognise';

/** Which future a code names. */
export interface PlacedFuture {
  readonly asset: AssetRecord;
  readonly month: FutureMonth;
}

/** Finds the asset and the month of a future's code. */
export function placeFuture(
  code: string,
  referenceYear: number | undefined,
  data: ReferenceData,
): Result<PlacedFuture> {
  const { assets } = data;
  // This comes first, as the asset DOMRF is shaped like a perpetual.
  const bare = assetWithoutMonth(code, assets);
  if (bare) return failure('INVALID_CODE', monthMissing(bare));
  const fields = parseFutureCode(code);
  if (!fields) return diagnoseFuture(code);
  if ('code' in fields) {
    return failure('NOT_ALLOWED', (fields.kind === 'PERPETUAL' ? perpetual : spread)(fields));
  }

  const report = new Report();
  const year = yearOf(fields, referenceYear, report, (_, expected) =>
    report.take<never>(refuseFutureYear(fields, expected)),
  );
  if (year === undefined) return report.fail();
  if (fields.hasTypeAfter) report.warn('IMPLAUSIBLE', typeAfterFuture({ code }));
  const { asset: name, month } = fields;
  const asset =
    fields.kind === 'LONG'
      ? report.take(findOrAssume('FUTURE', name, assets))
      : (assets.findShort('FUTURE', name, year) ??
        report.error('UNKNOWN_ASSET', [], shortCodeUnknown({ shortCode: name, kind: 'FUTURE' })));
  return report.finish(asset && { asset, month: { year, month } });
}
