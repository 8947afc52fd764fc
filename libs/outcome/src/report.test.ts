import { failure, Report, success } from '.';

test('a report without errors gives the value and each warning once', () => {
  const report = new Report();
  report.warn('OFF_TICK', 'Off the step.');
  report.warn('OFF_TICK', 'Off the step.');
  expect(report.finish(0)).toEqual(success(0, [{ code: 'OFF_TICK', message: 'Off the step.' }]));
});

test('any error withholds the value, and is listed once for each path', () => {
  const report = new Report();
  for (const row of [1, 2, 1]) report.error('MISSING_PRICE', ['trades', row], 'No price.');
  expect(report.finish('partial')).toEqual({
    ok: false,
    warnings: [],
    errors: [
      { code: 'MISSING_PRICE', message: 'No price.', path: ['trades', '1'] },
      { code: 'MISSING_PRICE', message: 'No price.', path: ['trades', '2'] },
    ],
  });
});

test('take hands on a nested value and warnings, and files errors under its path', () => {
  const report = new Report();
  const warning = { code: 'RULE_ASSUMED', message: 'Assumed.' };
  expect(report.take(success(7, [warning]))).toBe(7);
  expect(report.take(failure('INVALID_INPUT', 'Bad.', ['price']), ['trades', 3])).toBeUndefined();
  expect(report.fail()).toMatchObject({
    errors: [{ path: ['trades', '3', 'price'] }],
    warnings: [warning],
  });
});

test.each([
  [1000, 1000, 'INVALID_INPUT'],
  [5000, 1001, 'LIMIT_EXCEEDED'],
])('%i errors give a list of %i that ends in %s', (count, length, last) => {
  const report = new Report();
  for (let row = 0; row < count; row++) report.error('INVALID_INPUT', [row], 'Bad.');
  report.error('INVALID_INPUT', [0], 'Bad.');
  expect(report.fail().errors).toHaveLength(length);
  expect(report.fail().errors.at(-1).code).toBe(last);
});

test('a flood of one warning does not hide another kind', () => {
  const report = new Report();
  for (let row = 0; row < 5000; row++) report.warn('OFF_TICK', `Row ${row}.`);
  report.warn('YEAR_ASSUMED', 'Far away.');
  const { warnings } = report.finish(1);
  expect(warnings.slice(1000).map(({ code }) => code)).toEqual(['OFF_TICK', 'YEAR_ASSUMED']);
});

test('failing without a reason is a bug, and throws', () => {
  expect(() => new Report().finish(undefined)).toThrow('without reporting why');
});
