import type { PlainDate } from 'kopeck/calendar';
import type { Contract, MarginedRules } from 'kopeck/contracts';
import { formatMoney } from 'kopeck/decimal';
import { Figure } from 'kopeck/formula';
import { countOf, type Money, type Party, type Valuation } from 'kopeck/obligation';

/** A futures position opened by exercise. */
export interface Delivery extends Party {
  readonly contract: Contract;
  readonly date: PlainDate;
  readonly future: string;
  /** Above zero the account buys the future. */
  readonly quantity: number;
  readonly price: string;
  /** What the position is worth at the future's price, if one was given. It is not a payment. */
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
