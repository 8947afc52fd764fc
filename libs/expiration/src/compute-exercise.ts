import type { Context, MarginedRules, UpfrontRules } from 'kopeck/contracts';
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
import { cashSettlementOf, fixingOf, settlementTermsOf } from './cash-settlement';
import { checkElections } from './check-elections';
import { type Delivery, deliveryOf } from './delivery';
import { type ExerciseInput, type ExerciseRequest, readExercise } from './exercise-input';
import {
  allowEarlyExercise,
  type Elections,
  exercisedAtExpiry,
  refuseElection,
  warnIfExerciseAssumed,
} from './exercised-count';
import { gainOf, type Moneyness, moneynessOf } from './moneyness';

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
  const request = readExercise(input, context, report);
  const { subject, isEarly, underlyingPrice } = request;
  if (!subject || (isEarly && !allowEarlyExercise(subject, ['date'], report))) return report.fail();

  if (isEarly === false && underlyingPrice === null) {
    const message = `Whether ${subject.contract.code} is exercised depends on the price of ${subject.contract.underlying} on its last trading day. Give it.`;
    report.error('MISSING_PRICE', ['underlyingPrice'], message);
  }
  const { rules } = subject;
  return report.finish(
    rules.premiumStyle === 'UPFRONT'
      ? settleInCash(request, { ...subject, rules }, report)
      : exerciseIntoFuture(request, { ...subject, rules }, report),
  );
}

function settleInCash(
  request: ExerciseRequest,
  { contract, rules, days }: Subject<UpfrontRules>,
  report: Report,
): Exercise | undefined {
  const { quantity, date, refused, assigned } = request;
  if (refused) refuseElection(contract, ['refused'], report);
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
    const message = `The last margin on ${contract.code} starts from the previous settlement price, or from the price of that day's trade. Give it.`;
    report.error('MISSING_PRICE', ['referencePrice'], message);
  }
  const valuation = valuationOf(contract, request.rate, report);
  const dueDate = date && days.dueDate(date);
  if (!quantity || !date || !dueDate || !from || !valuation || report.hasErrors) return undefined;
  warnIfExerciseAssumed(rules, report);
  warnIfEditionBorrowed(edition, contract, rules, report);

  const futurePrice = request.underlyingPrice ?? undefined;
  const moneyness = futurePrice ? moneynessOf(gainOf(contract, futurePrice)) : null;
  const elections: Elections =
    quantity > 0 ? { refused: request.refused ?? 0 } : { assigned: request.assigned ?? undefined };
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
    to: margining.finalPrice,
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
