import { unwrap } from 'kopeck/outcome';
import { parseCode } from '..';

test.each([
  ['RI90000BJ6D', { asset: 'RI', strike: '90000', type: 'CALL', month: 10, yearDigit: 6, week: 4 }],
  [
    'RI175000BR2',
    { type: 'PUT', month: 6, week: null, premiumStyle: 'MARGINED', style: 'AMERICAN' },
  ],
  ['SR240CB4A', { month: 2, week: 1, premiumStyle: 'UPFRONT', style: 'EUROPEAN' }],
  ['RI150000AX0', { type: 'PUT', month: 12, premiumStyle: 'UPFRONT', style: 'AMERICAN' }],
  ['RI065000BW5', { strike: '65000' }],
  ['ED001.14BR5', { strike: '1.14' }],
  ['BR-10BF0', { strike: '-10' }],
  ['BR0BF0', { strike: '0' }],
  ['S0150BA5', { asset: 'S0', strike: '150' }],
  ['9270000BA6', { asset: '92', strike: '70000' }],
  ['RI130000BA0A', { asset: 'RI', strike: '130000', week: 1 }],
])('%s says %j', (code, fields) => {
  expect(unwrap(parseCode(code))).toMatchObject({ format: 'MOEX_SHORT', ...fields });
});
