import fc from 'fast-check';
import { decode } from '.';
import { anyDate, read } from './testing/helpers';

test('a short code and its long code are one contract, each naming the other', () => {
  const start = fc.constantFrom('RI100000B', 'Si75500B', 'SR250B', 'SR250C', 'BR-2.5B', 'Eu90000B');
  const week = fc.constantFrom('', '', 'A', 'B', 'C', 'D', 'E');
  fc.assert(
    fc.property(
      start,
      fc.constantFrom(...'ABCDEFGHIJKLMNOPQRSTUVWX'),
      week,
      anyDate,
      (start, month, week, asOf) => {
        const { value: short } = decode(`${start}${month}${asOf[3]}${week}`, { asOf });
        fc.pre(short?.longCode != null);
        const long = read(short.longCode);
        const { asset, family, underlying, type, style, strike, longCode } = short;
        expect(long).toMatchObject({ asset, family, underlying, type, style, strike, longCode });
        expect(long.expiry.date).toBe(short.expiry.date);

        // A weekly that falls on the monthly's day is the monthly, whose code has no week letter.
        expect(read(long.shortCode, asOf).longCode).toBe(longCode);
        expect([short.code, short.code.replace(/[A-E]$/, '')]).toContain(long.shortCode);
      },
    ),
    { numRuns: 1000 },
  );
});
