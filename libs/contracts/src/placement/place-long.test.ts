import { decode } from '..';
import { read, refusal, warningsOf } from '../testing/helpers';

test.each([
  ['RTS 1.6: a day other than the usual one', 'RTS-6.12M140612CA 150000', '2012-06-14', []],
  ['RTS 1.2: a European option', 'RTS-6.12M150612CE 150000', '2012-06-15', []],
  ['energy 1.2: a European option', 'BR-7.21M250621CE50', '2021-06-25', ['RULE_ASSUMED']],
  ['receipts 1.2: an American option', 'SBERP170523CA130', '2023-05-17', ['RULE_ASSUMED']],
  ['a holiday', 'Si-6.24M090524CA90000', '2024-05-09', ['RULE_ASSUMED']],
  [
    'a projected holiday',
    'Si-3.27M070127CA90000',
    '2027-01-07',
    ['RULE_ASSUMED', 'CALENDAR_PROJECTED'],
  ],
  [
    'a day after its future',
    'Si-3.24M180424CA90000',
    '2024-04-18',
    ['RULE_ASSUMED', 'IMPLAUSIBLE'],
  ],
  ['a week after its future', 'Si-3.24M280324CA90000', '2024-03-28', ['IMPLAUSIBLE']],
  ["Brent in its future's own month", 'BR-7.21M260721CA50', '2021-07-26', ['IMPLAUSIBLE']],
  ['the suspension of 2022', 'RTS-3.22M170322CA100000', '2022-03-17', ['RULE_ASSUMED']],
  ['the day after the suspension', 'RTS-6.22M010422CA100000', '2022-04-01', []],
  ['the first day of the calendar', 'BR-1.10M010110CA70', '2010-01-01', ['RULE_ASSUMED']],
  ['a future of the next century', 'RTS-3.00M241299CA100000', '2099-12-24', []],
])('%s is followed: %s ends on %s', (_, code, date, warnings) => {
  const result = decode(code);
  expect(result.value).toMatchObject({ code, expiry: { date, basis: 'CODE' } });
  expect(warningsOf(result)).toEqual(warnings);
});

test.each([
  ['no series ends that day', 'RTS-12.26M161226CA100000'],
  ['the short code would mean another future', 'RTS-1.20M301219CA130000'],
  ['a short code cannot say European', 'RTS-12.26M171226CE100000'],
  ['the dates are not known', 'NG-1.27M260127CA3'],
  ["the security's short code is not known", 'TCSGP161226CE3000'],
])('there is no short code where %s', (_, code) => {
  expect(read(code).shortCode).toBeNull();
});

test.each([
  ['RTS-3.10M151209CA150000', 10],
  ['RTS-03.10M151209CA150000', 11],
])('%s is refused for a date before 2010, at position %i', (code, position) => {
  expect(decode(code)).toMatchObject(
    refusal('INVALID_CODE code', `date field at position ${position}`),
  );
});
