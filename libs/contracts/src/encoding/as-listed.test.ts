import { encode, listOptions, listSeries } from '..';
import { using, warningsOf } from '../testing/helpers';

const moving = (asset, seriesDate, lastTradingDay) =>
  using({ decisions: [{ asset, seriesDate, lastTradingDay }] });

test.each([
  ['RTS', '2026-12-10', '2026-12-08', 'MOEX_LONG', 'RTS-12.26M101226CA100'],
  ['RTS', '2026-12-10', '2026-12-08', 'MOEX_SHORT', 'RI100BL6B'],
  ['SBER', '2026-12-16', '2026-12-21', 'MOEX_LONG', 'SBERP161226CE100'],
])('%s of %s, moved to %s, keeps its %s code', (asset, listed, moved, format, code) => {
  const context = moving(asset, listed, moved);
  const [series] = listSeries({ asset, from: moved, to: moved }, context).value;
  const [call] = listOptions(series, { strikes: { from: 100, to: 100, step: 1 } }, context).value;
  expect([call.longCode, call.shortCode]).toContain(code);

  for (const lastTradingDay of [listed, moved]) {
    const input = { format, underlying: series.underlying, lastTradingDay, strike: 100 };
    const result = encode(input, context);
    expect(result.value).toMatchObject({ code, expiry: series.expiry });
    expect(warningsOf(result)).toEqual(lastTradingDay === moved ? ['INPUT_NORMALIZED'] : []);
  }
});

test("a series that is moved onto another's day does not take that one's code", () => {
  const input = { format: 'MOEX_LONG', underlying: 'RIZ6', lastTradingDay: '2026-12-17' };
  expect(
    encode({ ...input, strike: 100 }, moving('RTS', '2026-12-10', '2026-12-17')),
  ).toMatchObject({
    value: { code: 'RTS-12.26M171226CA100' },
    warnings: [{ code: 'IMPLAUSIBLE', message: expect.stringContaining('give 2026-12-10') }],
  });
});

test("an option on a share's future that is asked for on the future's own day is doubted", () => {
  const input = { format: 'MOEX_LONG', underlying: 'SRZ6', lastTradingDay: '2026-12-17' };
  expect(encode({ ...input, strike: 30000 }).warnings).toMatchObject([
    { code: 'IMPLAUSIBLE', message: expect.stringContaining('ends on 2026-12-16') },
  ]);
});
