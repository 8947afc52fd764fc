import fc from 'fast-check';
import { lastDayOf, yearMonthOf } from 'kopeck/calendar';
import { messageOf, unwrap } from 'kopeck/outcome';
import { countStrikes, listChain, listOptions, listSeries } from '..';
import { anyDate, problemsOf, read } from '../testing/helpers';

const seriesOn = (asset, date) => unwrap(listSeries({ asset, from: date, to: date }))[0];
const range = (from, to, step) => ({ strikes: { from, to, step } });

test.each([
  [
    'RTS',
    '2026-12-17',
    range(100000, 104000, 2500),
    [
      'RTS-12.26M171226CA100000',
      'RTS-12.26M171226PA100000',
      'RTS-12.26M171226CA102500',
      'RTS-12.26M171226PA102500',
    ],
  ],
  [
    'RTS',
    '2012-06-15',
    { ...range(175000, 175000, 5000), type: 'PUT' },
    ['RTS-6.12M150612PA 175000'],
  ],
  [
    'SBER',
    '2023-05-17',
    { ...range('0.1', '0.3', '0.1'), type: 'CALL' },
    ['SBERP170523CE0.1', 'SBERP170523CE0.2', 'SBERP170523CE0.3'],
  ],
  ['BR', '2020-06-25', { ...range(-10, 0, 10), type: 'CALL' }, ['BR-10BF0', 'BR0BF0']],
  ['UR2', '2025-09-29', {}, ['UR200000I5JH']],
  ['UR2', '2025-09-29', { type: 'PUT' }, []],
  ['GCM', '2024-03-25', {}, ['GCM00000C4JA', 'GCM00000O4JA']],
])('the chain of %s on %s, with %j', (asset, date, input, codes) => {
  expect(unwrap(listOptions(seriesOn(asset, date), input)).map(({ code }) => code)).toEqual(codes);
});

test.each([
  [{}, 'INVALID_INPUT strikes'],
  [range(2, 1, 1), 'INVALID_INPUT strikes.to'],
  [range(1, 2, 0), 'INVALID_INPUT strikes.step'],
  [range(0, 2000, 1), 'LIMIT_EXCEEDED strikes.step'],
  [{ ...range(1, 2, 1), type: 'BOTH' }, 'INVALID_INPUT type'],
])('%j is %s', (input, problem) => {
  expect(problemsOf(listOptions(seriesOn('RTS', '2026-12-17'), input))).toEqual([problem]);
});

test.each([
  [
    'RTS',
    '2026-12-17',
    [
      ['5', 'RTS-12.26M171226CA5', 'RTS-12.26M171226PA5'],
      ['7.5', 'RTS-12.26M171226CA7.5', 'RTS-12.26M171226PA7.5'],
    ],
  ],
  ['UR2', '2025-09-29', [['0', 'UR200000I5JH', undefined]]],
  ['GCM', '2024-03-25', [['0', 'GCM00000C4JA', 'GCM00000O4JA']]],
])('the board of %s pairs calls and puts by strike', (asset, date, rows) => {
  const board = unwrap(listChain(seriesOn(asset, date), range(5, 9, '2,50')));
  expect(board.map(({ strike, call, put }) => [strike, call?.code, put?.code])).toEqual(rows);
});

test('a board says in Russian what is wrong with its strikes', () => {
  const { errors } = listChain(seriesOn('RTS', '2026-12-17'), range('2.5', 1, 1));
  expect(messageOf(errors[0], 'RU')).toContain('страйков (1) меньше его начала (2,5)');
});

test('any strikes give a board or a problem, and never an exception', () => {
  const strike = fc.stringMatching(/^-?\d{1,24}(\.\d{1,18})?$/);
  const days = [
    ['RTS', '2026-12-17'],
    ['SBER', '2023-05-17'],
    ['BR', '2020-06-25'],
  ];
  fc.assert(
    fc.property(fc.constantFrom(...days), strike, ([asset, date], from) => {
      const board = listChain(seriesOn(asset, date), range(from, from, 1));
      if (board.ok) expect(board.value).toHaveLength(1);
      else expect(board.errors[0].path[0]).toBe('strikes');
    }),
    { numRuns: 200 },
  );
});

test('a range of 2000 strikes is the largest, and is counted without being made', () => {
  expect(unwrap(countStrikes({ from: '0.001', to: 2, step: '0.001' }))).toBe(2000);
});

test.each(['RTS', 'Si', 'SBRF', 'SBER', 'BR', 'Eu', 'NG', 'UR2', 'GCM'])(
  'every listed option on %s decodes to its own series, by each of its codes',
  (asset) => {
    let checked = 0;
    fc.assert(
      fc.property(anyDate, (from) => {
        const lastTradingDays = asset === 'NG' ? [from] : null;
        const { value: all = [] } = listSeries({
          asset,
          from,
          to: lastDayOf(yearMonthOf(from)),
          lastTradingDays,
        });
        for (const series of all) {
          const {
            family,
            underlying,
            expiry: { date },
          } = series;
          for (const option of unwrap(listOptions(series, range(5, 5, 1)))) {
            checked++;
            expect(option.expiry.basis === 'ESTIMATED').toBe(series.expiry.basis === 'ESTIMATED');
            for (const code of [option.code, option.longCode, option.shortCode].filter(Boolean)) {
              expect(read(code, date)).toMatchObject({
                asset,
                family,
                underlying,
                expiry: { date },
              });
            }
          }
        }
      }),
      { numRuns: 25 },
    );
    expect(checked).toBeGreaterThan(10);
  },
);
