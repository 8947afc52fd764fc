import type { Moneyness } from 'kopeck/expiration';
import type { Clearing, ObligationKind } from 'kopeck/obligation';
import type { MarginEdition } from 'kopeck/premium';
import { about, enumOf } from '../define';

export const ObligationKindEnum = enumOf<ObligationKind>(
  'ObligationKind',
  'What an amount is for.',
  {
    PREMIUM: 'The price of an upfront option.',
    VARIATION_MARGIN: "A day's change in a margined option's value.",
    CASH_SETTLEMENT: "An upfront option's intrinsic value at its expiry.",
  },
);

export const ClearingEnum = enumOf<Clearing>('Clearing', "One of a trading day's clearings.", {
  MIDDAY: 'The midday clearing, which the Moscow Exchange held before 2026-03-23.',
  EVENING: 'The clearing that ends the day.',
});

export const MarginEditionEnum = enumOf<MarginEdition>(
  'MarginEdition',
  "An edition of the exchange's margin formula. W is the value of a price step, and R is the step.",
  {
    CURRENT: 'W/R is rounded to five places before it is used.',
    UNROUNDED_RATIO: "W/R is not rounded, as in the RTS specification's earlier wording.",
  },
);

export const EDITION = {
  ...about("Which edition of the exchange's margin formula to use."),
  defaultValue: 'CURRENT',
};

export const MoneynessEnum = enumOf<Moneyness>(
  'Moneyness',
  "Where the underlying's price is against the strike.",
  {
    IN_THE_MONEY: "Above a call's strike, or below a put's.",
    AT_THE_MONEY: 'Exactly at the strike.',
    OUT_OF_THE_MONEY: "Below a call's strike, or above a put's.",
  },
);
