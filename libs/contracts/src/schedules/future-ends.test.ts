import fc from 'fast-check';
import { addDays, TradingCalendar } from 'kopeck/calendar';
import { decodeFuture } from '..';

const expiryOf = (code) => decodeFuture(code).value.expiry;

// The days are those of the exchange's listings and notices.
test.each([
  ['RTS-3.20', '2020-03-19', 'RULE'],
  ['MXI-12.19', '2019-12-19', 'RULE'],
  ['AFLT-12.19', '2019-12-19', 'RULE'],
  ['CNY-12.24', '2024-12-19', 'RULE'],
  ['GOLD-12.19', '2019-12-19', 'ESTIMATED'],
  ['GOLD-12.24', '2024-12-20', 'ESTIMATED'],
  ['GL-12.24', '2024-12-19', 'ESTIMATED'],
  ['SPYF-12.24', '2024-12-20', 'ESTIMATED'],
  ['BR-11.19', '2019-11-01', 'ESTIMATED'],
  ['NG-11.22', '2022-11-28', 'ESTIMATED'],
  ['NG-3.24', '2024-03-26', 'ESTIMATED'],
  ['GAZR-12.12', '2012-12-14', 'ESTIMATED'],
  ['LKOH-12.13', '2013-12-13', 'ESTIMATED'],
  ['Si-3.13', '2013-03-15', 'ESTIMATED'],
  ['RTS-6.10', '2010-06-11', 'ESTIMATED'],
])('%s ended on %s (%s)', (code, date, basis) => {
  expect(expiryOf(code)).toMatchObject({ date, basis });
});

test.each(['UINR-12.19', 'SBRF-3.16', 'BR-6.12', 'RUON-5.20', 'WHEAT-9.24', 'RVI-9.24'])(
  'only a listing can date %s',
  (code) => {
    expect(expiryOf(code)).toMatchObject({ date: null, basis: 'UNKNOWN' });
  },
);

test("a firm day is the last trading day up to the month's third Thursday", () => {
  const assets = fc.constantFrom('RTS', 'MIX', 'Si', 'ED', 'SBRF');
  const between = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(assets, between(17, 99), between(1, 12), (asset, year, month) => {
      const thursday = [15, 16, 17, 18, 19, 20, 21]
        .map((day) => new Date(Date.UTC(2000 + year, month - 1, day)))
        .find((day) => day.getUTCDay() === 4)
        .toISOString()
        .slice(0, 10);
      const date = TradingCalendar.MOEX.tradingDays(addDays(thursday, -30), thursday).at(-1);
      expect(expiryOf(`${asset}-${month}.${year}`)).toMatchObject({ date, basis: 'RULE' });
    }),
  );
});
