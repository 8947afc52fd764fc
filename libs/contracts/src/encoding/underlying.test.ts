import { encode } from '..';
import { refusal, warningsOf } from '../testing/helpers';

const on = (underlying, format = 'MOEX_LONG', lastTradingDay = '2025-03-19') =>
  encode({ format, underlying, lastTradingDay, strike: 30000 });

test.each(['SRH5', 'srh5', 'SPBFUT.SRH5', 'SBRF-3.25'])("%s gives the future's option", (name) => {
  expect(on(name)).toMatchObject({ value: { code: 'SBRF-3.25M190325CA30000' }, warnings: [] });
  expect(on(name, 'MOEX_SHORT').value.code).toBe('SR30000BC5');
});

test.each([
  ['RTS', 'INVALID_INPUT', 'as in RTS-12.26'],
  ['SBRF', 'INVALID_INPUT', 'The share itself is SBER'],
  ['SR', 'UNKNOWN_ASSET', 'the short code of SBER'],
  ['SBERF', 'NOT_ALLOWED', 'perpetual'],
])('%s is %s, and no share of that name', (name, problem, words) => {
  expect(on(name)).toMatchObject(refusal(`${problem} underlying`, words));
});

test('a share that is shaped like a perpetual is still a share', () => {
  expect(on('DOMRF').value.code).toBe('DOMRFP190325CE30000');
});

test("Si with no month and a future's strike is doubted", () => {
  expect(warningsOf(on('Si', 'MOEX_LONG', '2025-03-20'))).toEqual(['IMPLAUSIBLE']);
});
