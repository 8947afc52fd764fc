import { TradingCalendar } from 'kopeck/calendar';

export const PROBLEMS = 'errors { code path } warnings { code }';

export const DECODE = `query ($code: String!, $asOf: Date) {
  decode(code: $code, asOf: $asOf) { contract { code expiry { date } } ${PROBLEMS} }
}`;

export const MARGIN = `mutation ($input: VariationMarginInput!) {
  computeVariationMargin(input: $input) { obligations { amount dueDate } ${PROBLEMS} }
}`;

export const bookQuery = (selection: string) =>
  `mutation ($input: BookInput!) { clearBook(input: $input) { ${selection} ${PROBLEMS} } }`;

/** At 80 roubles to the dollar a point of RTS is worth 1.60, so this margin is 3 × 100 × 1.60. */
export const RTS_DAY = {
  code: 'RTS-3.27M180327CA110000',
  date: '2026-12-01',
  quantity: 3,
  referencePrice: '1400',
  settlementPrice: '1500',
  usdRate: '80',
};

export const EXECUTORS = ['graphql-jit', 'graphql-js'] as const;

export const times = (count: number, make) =>
  Array.from({ length: count }, (_, index) => make(index));

/** A tiny request with a large answer: every RTS series of 2025, with that many strikes. */
export const chainQuery = (strikes: number, fields = 'code') =>
  `{ series(input: { asset: "RTS", from: "2025-01-01", to: "2025-12-31" }) {
    series { options(strikes: { from: 1, to: ${strikes}, step: 1 }) { ${fields} } }
  } }`;

/** Each account holds one RTS call whose price moves every day: one obligation an account a day. */
export function carriedBook(accounts: number, days: number) {
  const dates = TradingCalendar.MOEX.tradingDays('2026-01-12', '2026-12-16').slice(0, days);
  const { code } = RTS_DAY;
  return {
    from: dates[0],
    to: dates.at(-1),
    trades: times(accounts, (n) => ({
      account: `A${n}`,
      code,
      date: dates[0],
      quantity: 1,
      price: '1400',
    })),
    settlementPrices: dates.map((date, day) => ({ code, date, price: day % 2 ? '1450' : '1500' })),
    usdRates: dates.map((date) => ({ date, rate: '80' })),
  };
}
