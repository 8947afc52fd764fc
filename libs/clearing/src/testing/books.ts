// Complete books over two weeks of March 2026. The single clearing begins on the second Monday.
import fc from 'fast-check';

export const march = (day) => `2026-03-${day}`;
export const FIRST = 16;
export const LAST = 27;
const DAYS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);
const isWeekend = (day) => day === 21 || day === 22;

/** `fixings` lie below, at and above the strike. `ends` is a day of March, or beyond the period. */
export const CONTRACTS = [
  {
    codes: ['BR-4.26M240326CA80', 'br-4.26m240326ca80,0'],
    underlying: 'BR-4.26',
    fixings: ['79', '80', '83.27'],
    ends: 25,
    isMargined: true,
    terms: { lastTradingDay: march(25), settlementDate: march(31) },
  },
  {
    codes: ['RTS-3.26M190326PA110000', 'RTS-3.26M190326PA 110000', 'RI110000BO6'],
    underlying: 'RTS-3.26',
    fixings: ['108730', '110000', '111000'],
    ends: 19,
    isMargined: true,
    terms: {},
  },
  {
    codes: ['NG-3.26M220326PA3'],
    underlying: 'NG-3.26',
    fixings: ['2.871', '3', '3.2'],
    ends: 22,
    isMargined: true,
    terms: {},
  },
  {
    codes: ['Si-6.26M180626CA80000', 'Si80000BF6'],
    underlying: 'Si-6.26',
    fixings: ['79000', '80000', '81000'],
    ends: 99,
    isMargined: true,
    terms: { minStep: '3', stepValue: '1', settlementCurrency: 'CNY' },
  },
  {
    codes: ['SBERP250326CE300', 'SR300CC6D'],
    underlying: 'SBER',
    fixings: ['29', '30', '31.2345'],
    ends: 25,
    isMargined: false,
    terms: { minStep: '0.03', stepValue: '0.02', lotCoeff: '10' },
  },
  {
    codes: ['UR200000C6IH', 'ur200000c6ih'],
    underlying: 'IUSD2',
    fixings: ['0', '79.005', '81.117'],
    ends: 23,
    isMargined: false,
    terms: { minStep: '0.007', stepValue: '0.001' },
  },
];

/** What the margined options deliver. Their prices are the options' fixings. */
export const FUTURES = [
  { codes: ['BR-4.26', 'BRJ6'], ends: 26, terms: { lastTradingDay: march(26) } },
  { codes: ['RTS-3.26', 'RIH6'], ends: 19, terms: {} },
  { codes: ['NG-3.26', 'ngh6'], ends: 27, terms: { lastTradingDay: march(27) } },
  { codes: ['Si-6.26', 'SiM6'], ends: 99, terms: {} },
];

const OWNERS = [
  { account: 'A', client: null },
  { account: 'A', client: '1' },
  { account: '__proto__', client: '1' },
];

/** The days on which a contract is cleared. */
export const daysOf = ({ ends }) =>
  DAYS.filter((day) => day === ends || (day < ends && !isWeekend(day)));

/** The contract that a spelling names. */
export const contractOf = (code) =>
  [...CONTRACTS, ...FUTURES].find(({ codes }) => codes.includes(code));

/** The day to which a row belongs: a weekend trade's is its contract's next. */
export const dayOf = ({ code, date }) => daysOf(contractOf(code)).find((day) => march(day) >= date);

const prices = fc.integer({ min: 0, max: 99_999 }).map((units) => (units / 1000).toFixed(3));
const quantities = fc.integer({ min: -9, max: 9 }).filter(Boolean);
const daily = (values) => fc.array(values, { minLength: DAYS.length, maxLength: DAYS.length });

/** Rates in whole kopecks leave k nothing to round. */
export const rates = (places) =>
  fc
    .integer({ min: 70 * 10 ** places, max: 90 * 10 ** places })
    .map((units) => (units / 10 ** places).toFixed(places));

/** A price, a fixing and a rate for every day, needed or not. */
export const markets = fc
  .record({
    closes: fc.tuple(...CONTRACTS.map(() => daily(prices))),
    fixings: fc.tuple(...CONTRACTS.map(({ fixings }) => daily(fc.constantFrom(...fixings)))),
    usdRates: daily(rates(4)),
  })
  .map(({ closes, fixings, usdRates }) => ({
    from: march(FIRST),
    to: march(LAST),
    settlementPrices: CONTRACTS.flatMap(({ codes }, c) =>
      DAYS.map((day, d) => ({
        code: codes[d % codes.length],
        date: march(day),
        price: closes[c][d],
      })),
    ),
    underlyingPrices: CONTRACTS.flatMap(({ underlying }, c) =>
      DAYS.map((day, d) => ({ underlying, date: march(day), price: fixings[c][d] })),
    ),
    usdRates: DAYS.map((day, d) => ({ date: march(day), rate: usdRates[d] })),
    terms: CONTRACTS.map(({ codes, terms }) => ({ code: codes.at(-1), terms })),
  }));

/** Only the Moscow Exchange has weekend sessions. */
export const tradesIn = (contract) =>
  fc.record({
    code: fc.constantFrom(...contract.codes),
    date: fc
      .constantFrom(
        ...(contract.underlying === 'IUSD2'
          ? daysOf(contract)
          : DAYS.filter((day) => day <= contract.ends)),
      )
      .map(march),
    quantity: quantities,
    price: prices,
  });

/** Turns wishes into the instructions that a holding's size allows on their days. */
function instructionsOf(contract, { opening, trades, wishes }) {
  let held = opening;
  return daysOf(contract).flatMap((day) => {
    for (const trade of trades) if (dayOf(trade) === day) held += trade.quantity;
    const wish = wishes.find((each) => each.day === day);
    if (!wish || held === 0) return [];
    const quantity = Math.min(wish.quantity, Math.abs(held));
    const holders = wish.refuses && day === contract.ends ? 'REFUSE' : 'EXERCISE';
    const kind = held < 0 ? 'ASSIGN' : holders;
    held -= Math.sign(held) * quantity;
    return [{ code: contract.codes.at(-1), date: march(day), kind, quantity }];
  });
}

function holdingsIn(contract, owner, openings) {
  const days = daysOf(contract);
  const wish = fc.record({
    day: fc.oneof(fc.constantFrom(...days), fc.constant(days.at(-1))),
    quantity: fc.integer({ min: 1, max: 6 }),
    refuses: fc.boolean(),
  });
  const owned = (row) => ({ ...owner, ...row });
  return fc
    .record({
      opening: openings,
      trades: fc.array(tradesIn(contract), { maxLength: 4 }),
      wishes: fc.array(wish, { maxLength: contract.isMargined ? 2 : 0 }),
    })
    .map((holding) => ({
      positions: [{ code: contract.codes[0], quantity: holding.opening, settlementPrice: '12.5' }]
        .filter(({ quantity }) => quantity !== 0)
        .map(owned),
      trades: holding.trades.map(owned),
      instructions: instructionsOf(contract, holding).map(owned),
    }));
}

export function booksOf(contracts, openings = fc.oneof(fc.constant(0), quantities)) {
  const holdings = contracts.flatMap((contract) =>
    OWNERS.map((owner) => holdingsIn(contract, owner, openings)),
  );
  return fc.tuple(markets, ...holdings).map(([market, ...rows]) => ({
    ...market,
    positions: rows.flatMap(({ positions }) => positions),
    trades: rows.flatMap(({ trades }) => trades),
    instructions: rows.flatMap(({ instructions }) => instructions),
  }));
}

/** Books of options and futures, in which a delivered future is margined. */
export const hedgedBooksOf = (contracts, openings) =>
  booksOf(contracts, openings).map((book) => ({
    ...book,
    terms: [...book.terms, ...FUTURES.map(({ codes: [code], terms }) => ({ code, terms }))],
    marginDeliveries: true,
  }));
