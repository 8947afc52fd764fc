import { parseDate } from 'kopeck/calendar';
import type { Context, TermsInput } from 'kopeck/contracts';
import { type DecimalInput, formatMoney } from 'kopeck/decimal';
import {
  type Money,
  Obligation,
  parsePrice,
  parseQuantity,
  readRate,
  readSubject,
  valuationOf,
  warnIfOffTick,
} from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import { marginedPremiumValue, premiumOf, premiumPerContract } from './premium';

export interface PremiumInput {
  readonly code: string;
  /** The day of the trade. A code's year digit is read as a year near it. */
  readonly date: string;
  readonly price: DecimalInput;
  /** Above zero for a purchase. */
  readonly quantity: number;
  readonly usdRate?: DecimalInput | null;
  /** Here `settlementDate` is the premium's due date. */
  readonly terms?: TermsInput | null;
}

export interface Premium {
  /** One contract's premium in money. */
  readonly value: Money;
  /** None if the option is margined: its buyer pays day by day instead. */
  readonly obligations: readonly Obligation[];
}

/** What a trade's premium is worth, and who pays it when. */
export function computePremium(input: PremiumInput, context: Context = {}): Result<Premium> {
  const report = new Report();
  const { settlementDate, ...terms } = input.terms ?? {};
  const subject = readSubject({ code: input.code, terms }, input.date ?? '', context, report);
  const tradeDate = report.take(parseDate(input.date), ['date']);
  const price = report.take(parsePrice(input.price), ['price']);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const rateOn = readRate(input.usdRate, ['usdRate'], report);
  const movedDueDate =
    settlementDate == null
      ? undefined
      : report.take(parseDate(settlementDate), ['terms', 'settlementDate']);
  if (!subject) return report.fail();

  const { contract, rules, days } = subject;
  const date = tradeDate && days.tradingDayOf(tradeDate, ['date']);
  const valuation = valuationOf(contract, rateOn(date), report);
  if (date && movedDueDate) days.movedDueDate(date, movedDueDate);
  if (price) warnIfOffTick(price, contract, report);
  if (!date || !price || !quantity || !valuation) return report.fail();

  const { currency } = valuation;
  if (rules.premiumStyle === 'MARGINED') {
    const amount = formatMoney(marginedPremiumValue(price, valuation).value);
    return report.finish({ value: { amount, currency }, obligations: [] });
  }
  const dueDate = movedDueDate ?? days.usualDueDate(date);
  const premium = premiumOf([{ quantity, price }], valuation, rules);
  return report.finish({
    value: { amount: formatMoney(premiumPerContract(price, valuation, rules).value), currency },
    obligations: [new Obligation('PREMIUM', { contract, date, dueDate, currency }, premium)],
  });
}
