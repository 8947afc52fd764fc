import { createReferenceData, decode } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { computeExercise } from '.';
import { problemsOf, summaryOf } from './testing/results';

const under = (rows) => ({ referenceData: unwrap(createReferenceData(rows)) });
const SHARE = { code: 'SBERP161226CE300', quantity: 2, underlyingPrice: '310' };
const BRENT = {
  code: 'BR-12.26M251126CA75',
  quantity: 1,
  underlyingPrice: '76',
  referencePrice: '1',
  usdRate: '80',
};

test('a settlement uses the terms in force on its day', () => {
  const split = { code: SHARE.code, from: '2026-12-07', positionFactor: 10, strike: '30' };
  const result = computeExercise(
    { ...SHARE, quantity: 20, underlyingPrice: '31' },
    under({ decisions: [split] }),
  );
  expect(summaryOf(result)).toBe('20 of 20, 20.00 on 2026-12-17');
});

test('an early exercise delivers at the strike of its day', () => {
  const context = under({ decisions: [{ code: BRENT.code, from: '2026-11-23', strike: '74' }] });
  const on = (date) => unwrap(computeExercise({ ...BRENT, date }, context)).deliveries[0].price;
  expect([on('2026-11-20'), on('2026-11-23')]).toEqual(['75', '74']);
});

test('a fair value needs neither a price nor Lot_Coeff', () => {
  const terms = { minStep: '0.01', stepValue: '0.01', fairValue: '41.5' };
  const result = computeExercise({ code: 'OZONP161226CE3000', quantity: 2, terms });
  expect(summaryOf(result)).toBe('2 of 2, 83.00 on 2026-12-17');
});

describe('a moved day of execution', () => {
  const terms = { executionDate: '2026-12-18' };

  test.each([null, '2026-12-18'])('is when the amount arises, with the date %s', (date) => {
    expect(summaryOf(computeExercise({ ...SHARE, date, terms }))).toBe(
      '2 of 2, 20.00 on 2026-12-21',
    );
  });

  test.each([
    ['2026-12-16', 'NOT_ALLOWED date'],
    ['2026-12-17', 'CONTRACT_EXPIRED date'],
  ])('leaves nothing to settle on %s', (date, problem) => {
    expect(problemsOf(computeExercise({ ...SHARE, date, terms }))).toEqual([problem]);
  });

  test('makes an exercise on the last trading day an early one, and says so', () => {
    const input = { ...BRENT, date: '2026-11-25', terms: { executionDate: '2026-11-27' } };
    expect(computeExercise(input).warnings).toMatchObject([
      { reason: 'EXERCISE_BEFORE_MOVED_EXECUTION' },
    ]);
  });
});

describe('a halted day', () => {
  test("leaves the dates of that week's twelve-character codes as they were", () => {
    const context = under({ calendar: [{ date: '2026-12-07', status: 'HALTED' }] });
    const dateOf = (data) =>
      unwrap(decode('UR200000L6GJ', { asOf: '2026-12-01', ...data })).expiry.date;
    expect([dateOf({}), dateOf(context)]).toEqual(['2026-12-09', '2026-12-09']);
  });

  const calendar = [{ date: '2026-12-16', status: 'HALTED' }];

  test('stops an expiry until there is a decision', () => {
    expect(problemsOf(computeExercise(SHARE, under({ calendar })))).toEqual([
      'EXPIRY_UNKNOWN code',
    ]);
  });

  test.each(['executionDate', 'lastTradingDay'])('is got over by a decided %s', (field) => {
    const context = under({ calendar, decisions: [{ code: SHARE.code, [field]: '2026-12-17' }] });
    expect(summaryOf(computeExercise(SHARE, context))).toBe('2 of 2, 20.00 on 2026-12-18');
  });
});

test('an exercise needs a firm last day only when it may have been reached', () => {
  const on = (date) => problemsOf(computeExercise({ ...BRENT, code: 'BR75BK6', date }));
  expect([on('2026-11-10'), on('2026-11-23')]).toEqual([[], ['EXPIRY_UNKNOWN code']]);
});
