// Inputs of the libs' operations.
import fc from 'fast-check';
import { addDays } from 'kopeck/calendar';
import { field, optional, seldom, terms } from './fields';
import { type Scene, scene } from './scene';
import { around } from './text';
import {
  asset,
  date,
  day,
  decimal,
  edition,
  family,
  format,
  oneOf,
  positive,
  quantity,
} from './values';

type Shape = Record<string, fc.Arbitrary<unknown>>;

const given = (...values: string[]): fc.Arbitrary<unknown> => field(fc.constantFrom(...values));
const inScene = (shapeOf: (scene: Scene) => Shape): fc.Arbitrary<unknown> =>
  scene.chain((drawn) => fc.record(shapeOf(drawn)));

const price = field(positive);
const count = field(quantity);
const elected = fc.constantFrom(0, 1, 1, 2, 2 ** 31 - 1);

export const decodeCall = inScene(({ code, start }) => ({
  code: around(fc.constant(code)),
  asOf: fc.oneof(given(start), given(start), optional(date)),
  format: optional(format),
  terms: seldom(terms),
}));

export const encodeCall = inScene(({ underlying, end }) => ({
  format: field(format),
  underlying: given(underlying, underlying, underlying, 'UR2'),
  lastTradingDay: given(end),
  strike: fc.oneof(field(decimal), given('0')),
  type: optional(oneOf('CALL PUT')),
  style: optional(oneOf('AMERICAN EUROPEAN')),
  premiumStyle: optional(oneOf('UPFRONT MARGINED')),
  settlement: optional(oneOf('CASH DELIVERY')),
  tradingMode: optional(oneOf('MAIN_OR_RFQ NEGOTIATED')),
}));

export const seriesCall = inScene(({ start, end }) => ({
  asset: field(asset),
  from: given(start, start, addDays(end, -400)),
  to: fc.oneof({ arbitrary: given(end), weight: 20 }, { arbitrary: field(date), weight: 1 }),
  family: optional(family),
  cycles: seldom(fc.array(field(oneOf('DAILY WEEKLY MONTHLY QUARTERLY')), { maxLength: 3 })),
  lastTradingDays: seldom(fc.array(fc.oneof(given(start, end), day), { maxLength: 4 })),
}));

export const premiumCall = inScene(({ code, start }) => ({
  code: given(code),
  date: given(start),
  price,
  quantity: count,
  usdRate: price,
  terms,
}));

export const marginCall = inScene(({ code, start }) => ({
  code: given(code),
  date: given(start),
  quantity: count,
  referencePrice: price,
  settlementPrice: field(decimal),
  usdRate: price,
  dayClearing: seldom(fc.record({ settlementPrice: price, usdRate: price })),
  edition: optional(edition),
  terms,
}));

export const exerciseCall = inScene(({ code, start }) => ({
  code: given(code),
  quantity: count,
  date: seldom(given(start)),
  asOf: given(start),
  underlyingPrice: fc.oneof(field(decimal), given('100000', '300', '3.5')),
  referencePrice: price,
  usdRate: price,
  refused: optional(elected),
  assigned: optional(elected),
  edition: optional(edition),
  terms,
}));

/** A book over a scene's last days, with a price and a rate for each of them. */
export const bookCall = inScene(({ code, underlying, start, end }) => {
  const days = [4, 3, 2, 1, 0].map((back) => addDays(end, -back)).filter((each) => each >= start);
  const rows = (shape: Shape): fc.Arbitrary<unknown> =>
    fc.array(fc.record(shape), { maxLength: 2 });
  const daily = (shape: Shape): fc.Arbitrary<unknown> =>
    fc.tuple(...days.map((each) => fc.record({ ...shape, date: given(each) })));
  const holding = {
    account: given('A', 'A', '__proto__'),
    client: optional(oneOf('constructor 1')),
    code: given(code),
    quantity: count,
  };
  const dated = { ...holding, date: given(...days) };
  return {
    from: given(...days.slice(0, 1)),
    to: given(end),
    positions: rows({ ...holding, settlementPrice: price }),
    trades: rows({ ...dated, price }),
    instructions: seldom(
      rows({ ...dated, quantity: field(elected), kind: given('EXERCISE', 'REFUSE', 'ASSIGN') }),
    ),
    settlementPrices: daily({ code: fc.constant(code), price }),
    underlyingPrices: daily({ underlying: given(underlying), price: field(decimal) }),
    usdRates: daily({ rate: price }),
    terms: fc.tuple(fc.record({ code: given(code), asset: seldom(optional(asset)), terms })),
    edition: optional(edition),
  };
});
