import { unwrap } from 'kopeck/outcome';
import { parseCode } from '..';

const read = (code) => unwrap(parseCode(code));

test('RTS 1.2: future, M, date, type, category, a space and the strike', () => {
  expect(read('RTS-6.12M150612PA 175000')).toEqual({
    format: 'MOEX_LONG_SPACED',
    asset: 'RTS',
    future: { year: 2012, month: 6 },
    premiumStyle: 'MARGINED',
    day: 15,
    month: 6,
    year: 2012,
    type: 'PUT',
    style: 'AMERICAN',
    strike: '175000',
  });
  expect(read('RTS-6.12M150612CE 175000')).toMatchObject({ type: 'CALL', style: 'EUROPEAN' });
});

test.each(['50', '3.25', '0', '-10'])('energy 1.2: no space before the strike %s', (strike) => {
  expect(read(`BR-7.20M250620CA${strike}`)).toMatchObject({
    format: 'MOEX_LONG',
    future: { year: 2020, month: 7 },
    month: 6,
    strike,
  });
});

test.each(['SBER', 'SBERP', 'GAZP', 'P', 'X5', 'FIVE-RM'])(
  'receipts 1.2: the security %s, P, date, type, E and the strike',
  (asset) => {
    expect(read(`${asset}P170322PE130`)).toEqual({
      format: 'MOEX_LONG',
      asset,
      future: null,
      premiumStyle: 'UPFRONT',
      day: 17,
      month: 3,
      year: 2022,
      type: 'PUT',
      style: 'EUROPEAN',
      strike: '130',
    });
  },
);

test.each(['310227', '290227', '310427', '000327', '150027', '151327'])(
  'the date %s is refused',
  (date) => {
    expect(() => read(`BR-3.27M${date}CA70`)).toThrow(`date field at position 9 reads "${date}"`);
  },
);

test('29 February exists in a leap year', () => {
  expect(read('Si-3.24M290224CA93000')).toMatchObject({ day: 29, month: 2 });
});
