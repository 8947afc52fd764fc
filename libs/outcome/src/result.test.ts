import { failure, success, unwrap } from '.';

test('unwrap gives the value of a success', () => {
  expect(unwrap(success(0))).toBe(0);
});

test('unwrap throws a failure, with its problems as the cause', () => {
  const cause = [{ code: 'MISSING_RATE', message: 'No rate.', path: ['usdRates', '0'] }];
  expect(() => unwrap(failure('MISSING_RATE', 'No rate.', ['usdRates', 0]))).toThrow(
    expect.objectContaining({ message: 'No rate.', cause }),
  );
});
