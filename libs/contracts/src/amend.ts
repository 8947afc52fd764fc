import { formatUnderlying, type UnderlyingFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { type Contract, identityOf } from './contract';
import { expiryOf } from './expiry';
import { rulesOf } from './families/registry';
import type { Placement } from './placement/placement';
import type { AssetRecord } from './reference/asset';
import { keyOfAsset } from './reference/asset-registry';
import { calendarOf, type ReferenceData } from './reference/reference-data';
import { type Amendment, completeTerms, overlay } from './terms';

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

/** Why an underlying cannot be that of an asset's options, if it cannot. */
export function misfitOf({ future }: UnderlyingFields, asset: AssetRecord): string | undefined {
  const { assetKind } = rulesOf(asset.family);
  if (assetKind === 'FUTURE' && !future) {
    return `Options on ${asset.code} deliver a future. Name one with its month, such as ${asset.code}-12.26.`;
  }
  return assetKind === 'SECURITY' && future
    ? `Options on ${asset.code} are written on a security, not a future.`
    : undefined;
}

/**
 * Applies the special conditions that close each specification: the decisions in reference data,
 * for the series and then for the contract, and last the caller's terms. None rewrites the code.
 */
export function amend(
  contract: Contract,
  series: Placement,
  given: Amendment | undefined,
  data: ReferenceData,
  report: Report,
): Contract {
  const layers = [
    seriesDecision(series, data),
    data.contractDecisions.size > 0 ? data.contractDecisions.get(identityOf(contract)) : undefined,
    given,
  ].filter((layer) => layer !== undefined);
  if (layers.length === 0) return contract;

  const amendment = layers.reduce<Amendment>(overlay, contract.knownTerms);
  const { strike, underlying, lastTradingDay, settlementDate, ...knownTerms } = amendment;
  const misfit = given?.underlying && misfitOf(given.underlying, series.asset);
  if (misfit) report.error('INVALID_INPUT', ['terms', 'underlying'], misfit);
  const { stepValue, stepValueCurrency } = contract.knownTerms;
  const isRelabelled =
    layers.every((layer) => layer.stepValue === undefined) &&
    knownTerms.stepValueCurrency !== stepValueCurrency;
  if (stepValue && stepValueCurrency && isRelabelled) {
    const message = `The step of ${contract.asset} options is worth ${stepValue} ${stepValueCurrency}, and was taken as ${stepValue} ${knownTerms.stepValueCurrency}, since only its currency was given. Give stepValue too.`;
    report.warn('RULE_ASSUMED', message);
  }
  if (lastTradingDay && !calendarOf(contract.family, data).isTradingDay(lastTradingDay)) {
    const message = `The last trading day is given as ${lastTradingDay}, which is not a trading day by the calendar. It was followed.`;
    report.warn('RULE_ASSUMED', message);
  }
  return {
    ...contract,
    underlying: underlying ? spellUnderlying(underlying, data) : contract.underlying,
    strike: strike ?? contract.strike,
    expiry: expiryOf(series, { underlying, lastTradingDay, settlementDate }, data),
    terms: completeTerms(knownTerms),
    knownTerms,
  };
}
