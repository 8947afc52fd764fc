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
  /** The trading day. A code's year digit is read as a year near it. */
  readonly date: string;
  /** Above zero for a holder. */
  readonly quantity: number;
  /** Yesterday's settlement price, or the price of the trade if it was made today. */
  readonly referencePrice: DecimalInput;
  readonly settlementPrice: DecimalInput;
  readonly usdRate?: DecimalInput | null;
  /** For days up to 2026-03-20, when the exchange also cleared at midday. */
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
  /** The evening's payment, preceded by the midday one if `dayClearing` is given. */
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
  const day = date ?? givenDate;
  const middayValuation =
    midday && day && day >= SINGLE_CLEARING_BEGINS
      ? report.error('NOT_ALLOWED', ['dayClearing'], NO_MIDDAY)
      : midday && valuationOf(contract, midday.rateOn(date), report);
  const dueDate = date && days.dueDate(date);
  if (!date || !dueDate || !quantity || !from || !to || !valuation) return report.fail();
  if (date === days.lastTradingDay && !to.value.isZero()) report.warn('RULE_ASSUMED', NOT_ZERO);

  const leg: MarginLeg = { origin: 'HELD', quantity, from, to };
  const evening = new Margining(valuation, rules, edition);
  const occasion = { contract, date, dueDate, currency: valuation.currency };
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
    obligations: [
      new Obligation(
        'VARIATION_MARGIN',
        { ...occasion, clearing: 'MIDDAY' },
        noon.forPosition(leg, first),
      ),
      owe(evening.forPosition(leg, rest)),
    ],
  });
}

const NOT_ZERO =
  'On its last trading day an option that is still open is marked to zero. The settlement price was used as given; compute the exercise for the last margin.';
const NO_MIDDAY = `There has been no midday clearing since ${SINGLE_CLEARING_BEGINS}. Leave out dayClearing.`;
const MIDDAY_ASSUMED =
  "The specifications do not spell out a day with two clearings. The day was margined anew at the evening's rate, and the midday payment was deducted.";
