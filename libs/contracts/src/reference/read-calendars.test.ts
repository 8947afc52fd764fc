import { calendarOf, createReferenceData, decode } from '..';
import { problemsOf, using } from '../testing/helpers';

test("the Eastern Exchange follows Moscow's rows until it has its own", () => {
  const { referenceData } = using({
    calendar: [
      { date: '2027-01-11', status: 'CLOSED' },
      { date: '11.01.2027', status: 'CLOSED', exchange: 'MOEX' },
      { date: '2027-01-12', status: 'CLOSED' },
      { date: '2027-01-12', status: 'OPEN', exchange: 'EASTERN' },
      { date: '2027-01-13', status: 'CLOSED', exchange: 'EASTERN' },
    ],
  });
  const days = (family) =>
    calendarOf(family, referenceData).tradingDays('2027-01-11', '2027-01-13');
  expect(days('MOEX_RTS')).toEqual(['2027-01-13']);
  expect(days('IUSD2')).toEqual(['2027-01-12']);
  expect(days('COMMODITY_ZERO_STRIKE')).toEqual(['2027-01-12']);
});

test('a confirmed year no longer warns', () => {
  const context = using({ calendar: [{ date: '2027-01-01', status: 'CONFIRMED' }] });
  expect(decode('RI100000BC7', { asOf: '2027-01-01', ...context })).toMatchObject({
    ok: true,
    warnings: [],
  });
});

const CLOSED = { date: '2027-01-11', status: 'CLOSED' };

test.each([
  [[CLOSED, { ...CLOSED, status: 'OPEN' }], 'calendar.1.status'],
  [[{ ...CLOSED, status: 'HOLIDAY' }], 'calendar.0.status'],
  [[{ ...CLOSED, exchange: 'LSE' }], 'calendar.0.exchange'],
  [[{ ...CLOSED, date: '03/04/2027' }], 'calendar.0.date'],
  [[{ ...CLOSED, exhange: 'EASTERN' }], 'calendar.0'],
])('%j is refused at %s', (calendar, path) => {
  expect(problemsOf(createReferenceData({ calendar }))).toEqual([`INVALID_INPUT ${path}`]);
});

test('a misspelt list is refused', () => {
  expect(problemsOf(createReferenceData({ calendars: [CLOSED] }))).toEqual(['INVALID_INPUT']);
});
