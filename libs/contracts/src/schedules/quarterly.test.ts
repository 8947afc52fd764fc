import { read } from '../testing/helpers';

test.each([
  ['RTS 1.6.1: with its future', 'RI1BF2', '2012-06-15', 'RULE', 'RTS-6.12'],
  ['RTS 1.6.1: with its future, after a weekend', 'RI1BL2', '2012-12-17', 'RULE', 'RTS-12.12'],
  ['RTS 1.6.2: on the 15th', 'RI1BB1', '2011-02-15', 'RULE', 'RTS-3.11'],
  ['as RTS-6.10 ended', 'RI1BF0', '2010-06-11', 'ESTIMATED', 'RTS-6.10'],
  ['the rest of 2010', 'RI1BL0', '2010-12-15', 'ESTIMATED', 'RTS-12.10'],
  ['RTS 1.6.2: on the next trading day', 'RI1BD2', '2012-04-16', 'RULE', 'RTS-6.12'],
  ['the last month of the 15th', 'Si1BF5', '2015-06-15', 'RULE', 'Si-6.15'],
  ['the changeover, first month', 'RI1BG5', '2015-07-16', 'ESTIMATED', 'RTS-9.15'],
  ['the changeover, quarterly', 'RI1BL5', '2015-12-15', 'ESTIMATED', 'RTS-12.15'],
  ['the changeover, last month', 'RI1BF6', '2016-06-15', 'ESTIMATED', 'RTS-6.16'],
  ['the first month of Thursdays', 'RI1BG6', '2016-07-21', 'RULE', 'RTS-9.16'],
  ['quarterly, on the third Thursday', 'Si1BL4', '2024-12-19', 'RULE', 'Si-12.24'],
  ['the third Thursday by its letter', 'Si1BL4C', '2024-12-19', 'RULE', 'Si-12.24'],
  ['a weekly before the future ends', 'Si1BF4B', '2024-06-13', 'RULE', 'Si-6.24'],
  ['a weekly after the future ends', 'Si1BF4D', '2024-06-27', 'RULE', 'Si-9.24'],
  ['a fifth Thursday', 'Si1BB4E', '2024-02-29', 'RULE', 'Si-3.24'],
  ['before a holiday', 'Si1BE4B', '2024-05-08', 'RULE', 'Si-6.24'],
  ['before the New Year holidays', 'RI1BA6A', '2025-12-30', 'RULE', 'RTS-3.26'],
  ['at the end of the calendar', 'RI1BL9E', '2099-12-30', 'RULE', 'RTS-3.00'],
  ['a share future, in the changeover', 'SR1BE6', '2016-05-18', 'ESTIMATED', 'SBRF-6.16'],
  ['a share future, on Wednesday', 'GM1BI6', '2016-09-14', 'RULE', 'GMKR-9.16'],
  ['receipts 1.5: on Wednesday', 'SR1CE3', '2023-05-17', 'RULE', 'SBER'],
  ['receipts 1.5: on the trading day before', 'SR1CF4B', '2024-06-11', 'RULE', 'SBER'],
  ['receipts 1.5: in the month before', 'SR1CE4A', '2024-04-30', 'RULE', 'SBER'],
  ['the dollar, upfront', 'Si70CU6', '2026-09-17', 'RULE', 'Si'],
  ['the yuan, upfront', 'CR10.8CF6A', '2026-06-04', 'RULE', 'CNY'],
  ['the euro, upfront', 'Eu90CI6', '2026-09-17', 'ESTIMATED', 'Eu'],
  ['gold, upfront', 'GL9000CI6', '2026-09-17', 'ESTIMATED', 'GL'],
  ['another currency', 'CR1BF4', '2024-06-20', 'ESTIMATED', 'CNY-6.24'],
  ['another index', 'MX1BG6', '2016-07-21', 'ESTIMATED', 'MIX-9.16'],
])('%s: %s ends on %s (%s), on %s', (_, code, date, basis, underlying) => {
  expect(read(code, date)).toMatchObject({ expiry: { date, basis }, underlying });
});

test.each([
  ['a weekly under the rule of the 15th', 'RI1BA0A', 2010],
  ['a share future before the changeover', 'SR1BE5', 2015],
  ['a share future in a quarterly month of the changeover', 'SR1BF6', 2016],
  ['another currency before July 2016', 'Eu1BF6', 2016],
  ['a commodity', 'GD1BF4', 2024],
])('no date is invented for %s', (_, code, year) => {
  expect(read(code, `${year}-01-01`)).toMatchObject({
    expiry: { date: null, basis: 'UNKNOWN', year },
    underlying: null,
    longCode: null,
  });
});

test('in the changeover, the third Thursday does not take the short code of the 15th', () => {
  expect(read('RTS-12.15M151215CA80000').shortCode).toBe('RI80000BL5');
  expect(read('RTS-3.16M171215CA80000').shortCode).toBe('RI80000BL5C');
});
