import type { Context, MarginedRules, UpfrontRules } from 'kopeck/contracts';
import { withoutEchoes } from 'kopeck/internal/obligation';
import { warnIfEarlyMargin } from 'kopeck/internal/premium';
import {
  NO_PARTY,
  Obligation,
  requireTerms,
  type Subject,
  valuationIfKnown,
  valuationOf,
} from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import { Margining, warnIfEditionBorrowed } from 'kopeck/premium';
import {
  cashSettlementOf,
  fixingOf,
  needsUnderlyingPrice,
  settlementTermsOf,
} from './cash-settlement';
import { checkElections } from './check-elections';
import { type Delivery, deliveryOf, futureUnknown } from './delivery';
import { doubtEarlyExercise, doubtReferencePrice } from './doubts';
import { type ExerciseInput, type ExerciseRequest, readExercise } from './exercise-input';
import * as reasons from './exercise-reasons';
import {
  allowEarlyExercise,
  type Elections,
  exercisedAtExpiry,
  refuseElection,
  warnIfExerciseAssumed,
} from './exercised-count';
import { gainOf, type Moneyness, moneynessOf } from './moneyness';
import { checkUnderlyingPrice } from './underlying-price';

export interface Exercise {
  /** Null for an early exercise with no price of the underlying. */
  readonly moneyness: Moneyness | null;
  /** A count with no sign, for a writer too. */
  readonly exercised: number;
  readonly lapsed: number;
  readonly obligations: readonly Obligation[];
  readonly deliveries: readonly Delivery[];
}

/** How a position ends: at its expiry, or by an early exercise. */
export function computeExercise(input: ExerciseInput, context: Context = {}): Result<Exercise> {
  const report = new Report();
  return withoutEchoes(report.finish(exerciseFor(readExercise(input, context, report), report)));
}

function exerciseFor(request: ExerciseRequest, report: Report): Exercise | undefined {
  const { subject, date, isEarly, underlyingPrice } = request;
  if (!subject || (isEarly && !allowEarlyExercise(subject, ['date'], report))) return undefined;

  const { contract, rules } = subject;
  if (needsUnderlyingPrice(contract)) {
    if (underlyingPrice)
      checkUnderlyingPrice(underlyingPrice, contract, ['underlyingPrice'], report);
    if (date && isEarly === false && underlyingPrice === null) {
      const values = {
        code: contract.code,
        underlying: contract.underlying ?? contract.asset,
        date,
      };
      report.error('MISSING_PRICE', ['underlyingPrice'], reasons.noUnderlyingPrice(values));
    }
  }
  return rules.premiumStyle === 'UPFRONT'
    ? settleInCash(request, { ...subject, rules }, report)
    : exerciseIntoFuture(request, { ...subject, rules }, report);
}

function settleInCash(
  request: ExerciseRequest,
  { contract, rules, days }: Subject<UpfrontRules>,
  report: Report,
): Exercise | undefined {
  const { quantity, date, assigned } = request;
  for (const field of ['refused', 'demanded'] as const) {
    if (request[field]) refuseElection(contract, [field], report);
  }
  // From a holder a zero says nothing. From a writer it would call off the settlement.
  if (assigned || (assigned === 0 && quantity && quantity < 0)) {
    refuseElection(contract, ['assigned'], report);
  }

  const fixing = fixingOf(contract, rules, request.underlyingPrice ?? undefined, report);
  const size = Math.abs(quantity ?? 0);
  if (fixing && fixing.moneyness !== 'IN_THE_MONEY') {
    const { moneyness } = fixing;
    return { moneyness, exercised: 0, lapsed: size, obligations: [], deliveries: [] };
  }
  requireTerms(contract, settlementTermsOf(contract, rules), report);
  const valuation = valuationIfKnown(contract, request.rate, report);
  const dueDate = date && days.dueDate(date);
  if (!fixing || !valuation || !quantity || !date || !dueDate) return undefined;

  const occasion = { contract, date, dueDate, currency: valuation.currency };
  const amount = cashSettlementOf(fixing, quantity, valuation, rules);
  return {
    moneyness: fixing.moneyness,
    exercised: size,
    lapsed: 0,
    obligations: [new Obligation('CASH_SETTLEMENT', occasion, amount)],
    deliveries: [],
  };
}

function exerciseIntoFuture(
  request: ExerciseRequest,
  { contract, rules, days }: Subject<MarginedRules>,
  report: Report,
): Exercise | undefined {
  const { quantity, date, isEarly, referencePrice: from, edition } = request;
  checkElections(request, report);
  if (from === null) {
    report.error('MISSING_PRICE', ['referencePrice'], reasons.noReferencePrice(contract));
  }
  if (date && isEarly !== undefined && contract.underlying === null) {
    report.error('MISSING_TERMS', ['code'], futureUnknown(contract));
  }
  const valuation = valuationOf(contract, request.rate, report);
  const dueDate = date && days.dueDate(date);
  if (!quantity || !date || !dueDate || !from || !valuation || report.hasErrors) return undefined;
  warnIfExerciseAssumed(rules, report);
  warnIfEditionBorrowed(edition, contract, rules, report);
  warnIfEarlyMargin(date, ['date'], report);

  const futurePrice = request.underlyingPrice ?? undefined;
  const moneyness = futurePrice ? moneynessOf(gainOf(contract, futurePrice)) : null;
  doubtReferencePrice(from, futurePrice, contract, ['referencePrice'], report);
  if (isEarly) doubtEarlyExercise(date, moneyness, contract, report);
  const elections: Elections =
    quantity > 0
      ? { refused: request.refused ?? 0, demanded: request.demanded ?? 0 }
      : { assigned: request.assigned ?? undefined };
  const size = Math.abs(quantity);
  const count =
    isEarly || !moneyness
      ? size
      : exercisedAtExpiry(contract, quantity, moneyness, elections, report);

  const margining = new Margining(valuation, rules, edition);
  const margin = margining.forPosition({
    origin: 'HELD',
    quantity,
    from,
    to: count === size ? margining.finalPrice : margining.lapsePrice,
  });
  const occasion = { contract, date, dueDate, currency: valuation.currency };
  const exercised = Math.sign(quantity) * count;
  const exercise = { contract, rules, date, exercised, futurePrice, valuation };
  return {
    moneyness,
    exercised: count,
    lapsed: size - count,
    obligations: [new Obligation('VARIATION_MARGIN', occasion, margin)],
    deliveries: count > 0 ? [deliveryOf(exercise, NO_PARTY)] : [],
  };
}
