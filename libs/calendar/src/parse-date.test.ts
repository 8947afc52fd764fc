import { unwrap } from 'kopeck/outcome';
import { parseDate, parsePeriod } from '.';

test.each([
  ['2026-12-21', '2026-12-21'],
  ['21.12.2026', '2026-12-21'],
  [' 3.4.2026\u00A0', '2026-04-03'],
  ['2026/4/3', '2026-04-03'],
  ['29.02.2024', '2024-02-29'],
  ['21.12.26', '2026-12-21'],
  ['2026-12-21T00:00:00.000Z', '2026-12-21'],
  ['2026-12-21T23:30:00+03:00', '2026-12-21'],
  ['2026-12-21T09:00-0500', '2026-12-21'],
  ['21.12.2026 9:05:07', '2026-12-21'],
  ['20.03.2026, 18:59', '2026-03-20'],
  ['23.03.2026 19:00', '2026-03-23'],
  ['2010-01-01', '2010-01-01'],
  ['2099-12-31', '2099-12-31'],
])('%p reads as %s', (input, date) => {
  expect(unwrap(parseDate(input))).toBe(date);
});

test.each([
  ['is ambiguous', ['03/04/2026', '03-04-2026', '3/4/26', '21-12-26', '03/04/2026 10:00']],
  ['falls on another day', ['2026-12-20T21:00:00.000Z', '2026-12-21T00:00:00+05:00']],
  ['belonged to the next trading day', ['20.03.2026 19:00', '2025-11-20T16:30:00Z']],
  ['is not a date', ['', 'today', '21.12.202', '20261221', '2026-12-21T25:00', 20261221, null]],
  ['does not exist', ['2027-02-29', '31.04.2026', '2026-13-01', '2026-00-10', '2026-01-00']],
  ['covers 2010 to 2099', ['2009-12-31', '2100-01-01', '0026-12-21', '21.12.09']],
])('"%s" answers %p', (words, inputs) => {
  for (const input of inputs) {
    expect(parseDate(input)).toMatchObject({
      errors: [{ code: 'INVALID_INPUT', message: expect.stringContaining(words) }],
    });
  }
});

test.each([
  ['2026-12-21', '21.12.2026', []],
  ['2010-01-01', '2030-01-15', []],
  ['2010-01-01', '2030-01-16', ['LIMIT_EXCEEDED to']],
  ['2026-12-21', '2026-12-20', ['INVALID_INPUT to']],
  ['soon', 'later', ['INVALID_INPUT from', 'INVALID_INPUT to']],
])('the period from %s to %s has the problems %j', (from, to, problems) => {
  const { errors = [] } = parsePeriod({ from, to });
  expect(errors.map(({ code, path }) => `${code} ${path}`)).toEqual(problems);
});
