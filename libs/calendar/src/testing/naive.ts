import fc from 'fast-check';

/** Every day from 2010 to 2099, counted out one by one with no use of `Date`. */
export const ALL_DAYS = [];
for (let year = 2010; year <= 2099; year++) {
  const lengths = [31, year % 4 ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  lengths.forEach((length, month) => {
    for (let day = 1; day <= length; day++) {
      ALL_DAYS.push([year, month + 1, day].map((n) => String(n).padStart(2, '0')).join('-'));
    }
  });
}

/** The first of them was a Friday. */
export const weekdayAt = (index) => ((index + 4) % 7) + 1;

export const anyIndex = fc.noBias(fc.nat(ALL_DAYS.length - 1));
