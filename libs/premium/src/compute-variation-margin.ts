import { parseDate } from 'kopeck/calendar';
import type { Context, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import {
  Obligation,
  parsePrice,
  parseQuantity,
  readRate,
  readSubject,
  SINGLE_CLEARING_BEGINS,
  valuationOf,
} from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import {
  type MarginEdition,
  Margining,
  type MarginLeg,
  readEdition,
  warnIfEditionBorrowed,
} from './margin';

export interface VariationMarginInput {
  readonly code: string;
  /** The trading day. It also settles the decade of a one-digit year. */
  readonly date: string;
  /** Above zero for a holder. */
  readonly quantity: number;
  /** The trade's price on its first day, then the previous settlement price. */
  readonly referencePrice: DecimalInput;
  readonly settlementPrice: DecimalInput;
  readonly usdRate?: DecimalInput | null;
  /** The midday clearing, which was held before 2026-03-23. */
  readonly dayClearing?: DayClearingInput | null;
  readonly edition?: MarginEdition | null;
  readonly terms?: TermsInput | null;
}

export interface DayClearingInput {
  readonly settlementPrice: DecimalInput;
  /** The midday rate. The evening's does not stand in for it. */
  readonly usdRate?: DecimalInput | null;
}

export interface VariationMargin {
  /** One, or two with `dayClearing`: midday first. */
  readonly obligations: readonly Obligation[];
}

/** One day's variation margin on a position in a margined option. */
export function computeVariationMargin(
  input: VariationMarginInput,
  context: Context = {},
): Result<VariationMargin> {
  const report = new Report();
  const subject = readSubject(input, input.date ?? '', context, report);
  const givenDate = report.take(parseDate(input.date), ['date']);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const from = report.take(parsePrice(input.referencePrice), ['referencePrice']);
  const to = report.take(parsePrice(input.settlementPrice), ['settlementPrice']);
  const rateOn = readRate(input.usdRate, ['usdRate'], report);
  const edition = readEdition(input.edition, report);
  const midday = input.dayClearing && {
    price: report.take(parsePrice(input.dayClearing.settlementPrice), [
      'dayClearing',
      'settlementPrice',
    ]),
    rateOn: readRate(input.dayClearing.usdRate, ['dayClearing', 'usdRate'], report),
  };
  if (!subject) return report.fail();

  const { contract, rules, days } = subject;
  if (rules.premiumStyle !== 'MARGINED') {
    const message = `${contract.code} has an upfront premium and no variation margin. Compute its premium instead.`;
    report.error('NOT_ALLOWED', ['code'], message);
    return report.fail();
  }
  warnIfEditionBorrowed(edition, contract, rules, report);
  const date = givenDate && days.tradingDayOf(givenDate, ['date']);
  const valuation = valuationOf(contract, rateOn(date), report);
  const middayValuation =
    midday && date && date >= SINGLE_CLEARING_BEGINS
      ? report.error('NOT_ALLOWED', ['dayClearing'], NO_MIDDAY)
      : midday && valuationOf(contract, midday.rateOn(date), report);
  if (!date || !quantity || !from || !to || !valuation || report.hasErrors) return report.fail();

  const evening = new Margining(valuation, rules, edition);
  const leg: MarginLeg = { origin: 'HELD', quantity, from, to };
  const occasion = { contract, date, dueDate: days.dueDate(date), currency: valuation.currency };
  const owe = (amount: Figure): Obligation => new Obligation('VARIATION_MARGIN', occasion, amount);
  if (!midday?.price || !middayValuation) {
    return report.finish({ obligations: [owe(evening.forPosition(leg))] });
  }

  report.warn('RULE_ASSUMED', MIDDAY_ASSUMED);
  const noon = new Margining(middayValuation, rules, edition);
  const first = noon.perContract({ ...leg, to: midday.price }, 'Margin per contract at midday');
  const rest = evening
    .perContract(leg, 'Margin per contract for the whole day')
    .minus(first)
    .step('Margin per contract in the evening', { ...rules.clauses.formula, clause: null });
  return report.finish({
    obligations: [owe(noon.forPosition(leg, first)), owe(evening.forPosition(leg, rest))],
  });
}

const NO_MIDDAY = `There has been no midday clearing since ${SINGLE_CLEARING_BEGINS}. Leave out dayClearing.`;
const MIDDAY_ASSUMED =
  "The specifications do not spell out a day with two clearings. The second payment is the whole day's margin, at the evening's rate, less the first.";
