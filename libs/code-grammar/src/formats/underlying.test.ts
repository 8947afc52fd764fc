import { formatUnderlying, parseUnderlying } from '..';

test.each([
  ['RTS-12.26', 'RTS-12.26', { year: 2026, month: 12 }],
  [' ВR–07,21 ', 'BR-7.21', { year: 2021, month: 7 }],
  ['SBER', 'SBER', null],
])('%p is %s', (typed, clean, future) => {
  expect(parseUnderlying(typed).future).toEqual(future);
  expect(formatUnderlying(parseUnderlying(typed))).toBe(clean);
});

test.each(['', 'RTS-13.26', 'RTS-0.26', 'RTS-12.2026', 'RTS 12.26', null])(
  '%p is no underlying',
  (typed) => {
    expect(parseUnderlying(typed)).toBeUndefined();
  },
);
