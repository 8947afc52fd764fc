import { decode } from '..';
import { refusal, warningsOf } from '../testing/helpers';

const asOf = '2026-11-01';

test.each(['SBERP161226PE-5', 'SR-5CL6', 'CR-10.8CL6'])('%s has a strike below zero', (code) => {
  expect(decode(code, { asOf })).toMatchObject(refusal('INVALID_INPUT code', 'below zero'));
});

test('oil was struck below zero in 2020', () => {
  expect(decode('BR-7.20M250620CA-10')).toMatchObject({ value: { strike: '-10' }, warnings: [] });
});

test.each([
  ['RTS-12.26M171226CA100,000', 'Write 100000.'],
  ['Si82,500BL6', 'Write 82500.'],
])('%s is refused, as its strikes are whole', (code, words) => {
  expect(decode(code, { asOf })).toMatchObject(refusal('INVALID_CODE code', words));
});

test.each([
  ['a step of 0.001', 'NG-12.26M241226CA3,512', '3.512', false],
  ['two decimals', 'BR-12.26M251126CA62,50', '62.5', false],
  ["a comma in the future's code", 'RTS-12,26M171226CA100000', '100000', false],
  ['a step of 0.01', 'BR-12.26M251126CA62,500', '62.5', true],
  ['a step that is not known', 'LKOHP161226CE6,500', '6.5', true],
])('with %s, %s is struck at %s (in doubt: %s)', (_, code, strike, isInDoubt) => {
  const result = decode(code);
  expect(result.value.strike).toBe(strike);
  expect(warningsOf(result).includes('IMPLAUSIBLE')).toBe(isInDoubt);
});
