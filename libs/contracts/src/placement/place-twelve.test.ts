import { decode } from '..';
import { read, refusal, using, warningsOf } from '../testing/helpers';

test.each([
  ["IUSD2 appendix 1: the specification's example", 'UR200000I5JH', '2025-09-29', []],
  ["commodity 2: the specification's example", 'GCM00000C4TO', '2024-03-25', ['RULE_ASSUMED']],
  ['a holiday is not counted', 'UR200000F5GK', '2025-06-13', ['AMBIGUOUS_WEEK']],
  ['the week of a Sunday the 1st is not counted', 'UR200000F5HH', '2025-06-16', ['AMBIGUOUS_WEEK']],
  ['the day after a holiday', 'UR200000K5GI', '2025-11-05', []],
  ['days of the month before are counted', 'UR200000J5FJ', '2025-10-01', ['AMBIGUOUS_WEEK']],
  ['no other reading has a fifth day', 'UR200000J5FL', '2025-10-03', []],
  ['days of the year before are counted', 'UR200000A5FI', '2025-01-03', []],
  ['a working Saturday is a day', 'UR200000E2FK', '2012-05-05', []],
  ['a working Sunday is a day', 'UR200000C2GK', '2012-03-11', []],
  ['two closed weeks open the calendar', 'UR200000A0FH', '2010-01-11', []],
  ['the calendar ends', 'UR200000L9JJ', '2099-12-30', ['CALENDAR_PROJECTED']],
  ['commodity 2: a put of the usual kind', 'GCM00000U5JA', '2025-09-29', []],
  ['commodity 2: a strike above zero', 'GCM02500I5JA', '2025-09-29', ['RULE_ASSUMED']],
  ['commodity 2: margined', 'GCM00000I5EA', '2025-09-29', ['RULE_ASSUMED']],
  ['commodity 2: American', 'GCM00000I5JH', '2025-09-29', ['AMBIGUOUS_FORMAT', 'RULE_ASSUMED']],
])('%s: %s ends on %s', (_, code, date, warnings) => {
  const result = decode(code, { asOf: date });
  expect(result.value).toMatchObject({
    expiry: { date, basis: 'CODE' },
    longCode: null,
    shortCode: null,
  });
  expect(warningsOf(result)).toEqual(warnings);
});

test.each([
  ['UR200000F5HH', '2025-06-09'],
  ['UR200000J5FJ', '2025-10-03'],
])('the warning on %s names the other reading, %s', (code, other) => {
  expect(decode(code, { asOf: '2025-01-01' }).warnings[0].message).toContain(other);
});

test.each([
  ['UR200000F5GL', 'day 5 does not exist'],
  ['UR200000I5JJ', 'day 3 is 2025-10-01'],
  ['UR200000J5FH', 'day 1 is 2025-09-29'],
  ['UR200000K5FH', 'day field at position 12'],
  ['UR200000B1JH', 'week field at position 11'],
])('%s is refused: %s', (code, words) => {
  expect(decode(code, { asOf: '2025-01-01' })).toMatchObject(refusal('INVALID_CODE code', words));
});

const closing = (...days) =>
  using({
    calendar: days.map((day) => ({
      exchange: 'EASTERN',
      date: `2025-09-${day}`,
      status: 'CLOSED',
    })),
  });

test("the letters count the Eastern Exchange's own days, where they are supplied", () => {
  expect(read('UR200000I5JH', '2025-01-01', closing(29)).expiry.date).toBe('2025-09-30');
});

test('commodity 2, item 5: a week with no trading is not counted', () => {
  const result = decode('GCM00000I5HA', { asOf: '2025-01-01', ...closing(15, 16, 17, 18, 19) });
  expect(result.value.expiry.date).toBe('2025-09-22');
});
