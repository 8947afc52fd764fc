import { unwrap } from 'kopeck/outcome';
import { parseCode } from '..';

const read = (code) => unwrap(parseCode(code));

test("commodity 2: the specification's example", () => {
  expect(read('GCM00000C4TO')).toEqual({
    format: 'COMMODITY_12',
    asset: 'GCM',
    strike: '0',
    month: 3,
    type: 'CALL',
    yearDigit: 4,
    week: 5,
    settlement: 'DELIVERY',
    premiumStyle: 'UPFRONT',
    day: 1,
    style: 'EUROPEAN',
    tradingMode: 'NEGOTIATED',
  });
});

test('commodity 2, items 1 and 2: three characters of asset and five digits of strike', () => {
  expect(read('S1M02350C4TO')).toMatchObject({ asset: 'S1M', strike: '2350' });
});

// The tables below are in rows, as the specification prints them.

test.each(
  'AM BN CO DP EQ FR GS HT IU JV KW LX'.split(' ').map((row, index) => [index + 1, ...row]),
)('commodity 2, item 3: month %i is %s for a call and %s for a put', (month, call, put) => {
  expect(read(`GCM00000${call}4FA`)).toMatchObject({ month, type: 'CALL' });
  expect(read(`GCM00000${put}4FA`)).toMatchObject({ month, type: 'PUT' });
});

test.each([
  [1, 'AFKP'],
  [2, 'BGLQ'],
  [3, 'CHMR'],
  [4, 'DINS'],
  [5, 'EJOT'],
])('commodity 2, item 5: week %i is one of %s', (week, letters) => {
  expect([...letters].map((letter) => read(`GCM00000C4${letter}A`))).toMatchObject([
    { week, settlement: 'CASH', premiumStyle: 'MARGINED' },
    { week, settlement: 'CASH', premiumStyle: 'UPFRONT' },
    { week, settlement: 'DELIVERY', premiumStyle: 'MARGINED' },
    { week, settlement: 'DELIVERY', premiumStyle: 'UPFRONT' },
  ]);
});

test.each([
  [1, 'AOHT'],
  [2, 'BPIU'],
  [3, 'CQJV'],
  [4, 'DRKW'],
  [5, 'ESLX'],
])('commodity 2, item 6: trading day %i is one of %s', (day, letters) => {
  expect([...letters].map((letter) => read(`GCM00000C4F${letter}`))).toMatchObject([
    { day, style: 'EUROPEAN', tradingMode: 'MAIN_OR_RFQ' },
    { day, style: 'EUROPEAN', tradingMode: 'NEGOTIATED' },
    { day, style: 'AMERICAN', tradingMode: 'MAIN_OR_RFQ' },
    { day, style: 'AMERICAN', tradingMode: 'NEGOTIATED' },
  ]);
});

test.each([
  ['month', 9, 'YZ', 'GCM00000_4FA'],
  ['week', 11, 'UVWXYZ', 'GCM00000C4_A'],
  ['day', 12, 'FGMNYZ', 'GCM00000C4F_'],
])('commodity 2: the %s at position %i is none of %s', (field, position, letters, pattern) => {
  for (const letter of letters) {
    expect(() => read(pattern.replace('_', letter))).toThrow(
      `${field} field at position ${position} reads "${letter}"`,
    );
  }
});
