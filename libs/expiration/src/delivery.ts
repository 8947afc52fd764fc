import type { PlainDate } from 'kopeck/calendar';
import type { Contract, MarginedRules } from 'kopeck/contracts';
import { formatMoney } from 'kopeck/decimal';
import { Figure } from 'kopeck/formula';
import { defineReason } from 'kopeck/internal/outcome';
import { countOf, type Money, type Party, type Valuation } from 'kopeck/obligation';

export const futureUnknown = defineReason(
  'DELIVERED_FUTURE_UNKNOWN',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The future that ${code} delivers is not known. Use the long code, or give its lastTradingDay and underlying in terms.`,
    RU: ({ code }) =>
      `Неизвестно, какой фьючерс поставляется по ${code}. Укажите полный код или задайте в условиях lastTradingDay и underlying.`,
  },
);

/** The futures that exercised options turn into. */
export interface Delivery extends Party {
  readonly contract: Contract;
  readonly date: PlainDate;
  readonly future: string;
  /** Positive for futures bought, negative for futures sold. */
  readonly quantity: number;
  readonly price: string;
  /** For information: the gain from the strike to the future's price. Null without that price. */
  readonly value: Money | null;
}

export interface ExerciseOfContracts {
  readonly contract: Contract;
  readonly rules: MarginedRules;
  readonly date: PlainDate;
  /** Above zero for a holder's exercise, below zero for a writer's assignment. */
  readonly exercised: number;
  readonly futurePrice: Figure | undefined;
  readonly valuation: Valuation;
}

/** Energy, 2.2.1: a call's holder and a put's writer buy the future, at the strike. */
export function deliveryOf(exercise: ExerciseOfContracts, { account, client }: Party): Delivery {
  const { contract, rules, date, exercised, futurePrice, valuation } = exercise;
  const quantity = contract.type === 'CALL' ? exercised : -exercised;
  const inMoney = valuation.pricer('ROUNDED', rules.clauses.formula);
  const worth =
    futurePrice &&
    inMoney(futurePrice)
      .minus(inMoney(Figure.of(contract.strike)))
      .times(countOf(quantity));
  return {
    contract,
    account,
    client,
    date,
    future: contract.underlying ?? contract.asset,
    quantity,
    price: contract.strike,
    value: worth ? { amount: formatMoney(worth.value), currency: valuation.currency } : null,
  };
}
