import type { Leg, Method, Working } from '../book/entry';
import { divide, type Exact, KOPECK, ONE, sumOf } from '../exact';

/** A rounded k has five places. */
export const K_SCALE = 100_000n;

/** Turns points into money, rounded to a unit. */
export type Pricer = (points: Exact) => Exact;

/** k is the step's value over the step. It is kept as a fraction, since it may not terminate. */
export function pricerOf(
  working: Working,
  change: Partial<Method> = {},
  unit: Exact = KOPECK,
): Pricer {
  const { roundsK = working.roundsK, rate = working.rate ?? ONE } = change;
  const [worth, step] = [working.stepValue * rate, working.minStep * ONE];
  const [k, scale] = roundsK ? [divide(worth * K_SCALE, step), K_SCALE] : [worth, step];
  const divisor = scale * unit;
  return (points) => divide(points * k, divisor) * unit;
}

export function pointsOf({ quantity, from, to }: Leg): Exact {
  return BigInt(quantity) * (to - from);
}

/** What some legs of an amount come to, when its method is changed in part or not at all. */
export function valuerOf(
  working: Working,
  change: Partial<Method> = {},
): (legs: readonly Leg[]) => Exact {
  const worthOf = pricerOf(working, change);
  switch (change.rounded ?? working.rounded) {
    case 'PRICE':
      return (legs) =>
        sumOf(legs, (leg) => BigInt(leg.quantity) * (worthOf(leg.to) - worthOf(leg.from)));
    case 'DIFFERENCE':
      return (legs) => sumOf(legs, (leg) => BigInt(leg.quantity) * worthOf(leg.to - leg.from));
    case 'TRADE':
      return (legs) => sumOf(legs, (leg) => worthOf(pointsOf(leg)));
    case 'SUM':
      return (legs) => worthOf(sumOf(legs, pointsOf));
  }
}

export const recompute = (working: Working, change: Partial<Method>): Exact =>
  valuerOf(working, change)(working.legs);
