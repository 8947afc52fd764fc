import type { Contract } from 'kopeck/contracts';
import { Figure } from 'kopeck/formula';

export type Moneyness = 'IN_THE_MONEY' | 'AT_THE_MONEY' | 'OUT_OF_THE_MONEY';

/** How far the underlying's price is past the strike, in the holder's favour: ±(S − K). */
export function gainOf({ type, strike }: Contract, price: Figure): Figure {
  return type === 'CALL' ? price.minus(Figure.of(strike)) : Figure.of(strike).minus(price);
}

/** IUSD2, 4.2.1; receipts, 2.2.4; energy, 2.2.3.1 and 2.2.3.2. */
export function moneynessOf(gain: Figure): Moneyness {
  if (gain.value.isZero()) return 'AT_THE_MONEY';
  return gain.value.isPositive() ? 'IN_THE_MONEY' : 'OUT_OF_THE_MONEY';
}
