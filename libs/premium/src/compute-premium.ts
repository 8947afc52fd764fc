import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { Context, Contract, TermsInput } from 'kopeck/contracts';
import { type DecimalInput, formatMoney } from 'kopeck/decimal';
import { warnIfDayUnlikely } from 'kopeck/internal/contracts';
import {
  dearTradeCheckOf,
  parsePriceOf,
  readDatedSubject,
  readRates,
  warnIfTradedAtZero,
  withoutEchoes,
} from 'kopeck/internal/obligation';
import {
  type ContractDays,
  type Money,
  Obligation,
  parseQuantity,
  valuationOf,
  warnIfOffTick,
} from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import { marginedPremiumValue, premiumOf, premiumPerContract } from './premium';
import { premiumDatePassed } from './premium-reasons';

const MOVED_PATH = ['terms', 'settlementDate'];

export interface PremiumInput {
  readonly code: string;
  /** The day of the trade. A code's year digit is read as a year near it. */
  readonly date: string;
  readonly price: DecimalInput;
  /** Above zero for a purchase. */
  readonly quantity: number;
  readonly usdRate?: DecimalInput | null;
  /** Roubles for one unit of the step's currency, whichever that is. */
  readonly rate?: DecimalInput | null;
  /** Here `settlementDate` is the premium's due date, unless `premiumDueDate` is given. */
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
  return withoutEchoes(report.finish(premiumFor(input, context, report)));
}

function premiumFor(input: PremiumInput, context: Context, report: Report): Premium | undefined {
  const given = input.terms ?? {};
  const settlementDate = given.premiumDueDate == null ? given.settlementDate : null;
  const terms = settlementDate == null ? given : { ...given, settlementDate: null };
  const subject = readDatedSubject({ code: input.code, terms }, input.date ?? '', context, report);
  const tradeDate = report.take(parseDate(input.date), ['date']);
  const date = tradeDate && subject?.days.tradingDayOf(tradeDate, ['date']);
  const contract = subject?.on(date ?? tradeDate);
  const price = report.take(parsePriceOf(input.price, contract), ['price']);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const rateOn = readRates(input, [], report);
  const moved =
    settlementDate == null ? undefined : report.take(parseDate(settlementDate), MOVED_PATH);
  if (!subject || !contract) return undefined;

  const { rules, days } = subject;
  const valuation = valuationOf(contract, rateOn(date), report);
  if (date && moved) days.movedDueDate(date, moved);
  if (price) {
    warnIfOffTick(price, contract, report, ['price']);
    warnIfTradedAtZero(price, contract, ['price'], report);
    dearTradeCheckOf(contract)(price, ['price'], report);
  }
  if (!date || !price || !quantity || !valuation) return undefined;

  const { currency } = valuation;
  if (rules.premiumStyle === 'MARGINED') {
    const amount = formatMoney(marginedPremiumValue(price, valuation).value);
    return { value: { amount, currency }, obligations: [] };
  }
  if (moved) warnIfMovedUnlikely(moved, date, days, report);
  if (given.premiumDueDate != null) warnIfDatePassed(contract, date, report);
  const dueDate = moved ?? days.premiumDueDate(date, contract);
  const premium = premiumOf([{ quantity, price }], valuation, rules);
  return {
    value: { amount: formatMoney(premiumPerContract(price, valuation, rules).value), currency },
    obligations: [new Obligation('PREMIUM', { contract, date, dueDate, currency }, premium)],
  };
}

/** A premium can be put off to any day of the option's life, so only a later one is far off. */
function warnIfMovedUnlikely(
  moved: PlainDate,
  tradeDate: PlainDate,
  { lastTradingDay = tradeDate, calendar }: ContractDays,
  report: Report,
): void {
  const usual = moved < lastTradingDay ? moved : lastTradingDay;
  warnIfDayUnlikely({ field: 'settlementDate', date: moved, usual }, calendar, MOVED_PATH, report);
}

function warnIfDatePassed({ premiumDueDate }: Contract, date: PlainDate, report: Report): void {
  if (!premiumDueDate || premiumDueDate > date) return;
  const path = ['terms', 'premiumDueDate'];
  report.warn('IMPLAUSIBLE', premiumDatePassed({ premiumDueDate, date }), path);
}
