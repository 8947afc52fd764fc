import { read } from './testing/helpers';

test.each([
  ['energy 1.5: before its future', 'BR-7.21M250621CA50', '19:00', null],
  ['energy 1.5: a day before its future', 'NG-9.24M250924CA3', '19:00', null],
  ['energy 1.5: with its future', 'NG-9.24M260924CA3', null, null],
  ['energy 1.5: on an unknown day', 'NG3BI4', null, null],
  ['IUSD2 1: at the fixing', 'UR200000I5JH', null, '14:00'],
  ['RTS: at no stated hour', 'RI100000BJ4', null, null],
])('%s, %s stops trading at %s and is fixed at %s', (_, code, tradingEndsAt, fixingAt) => {
  expect(read(code, '2024-09-01').expiry).toMatchObject({ tradingEndsAt, fixingAt });
});
