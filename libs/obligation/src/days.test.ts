import { createReferenceData } from 'kopeck/contracts';
import { Report, unwrap } from 'kopeck/outcome';
import { readSubject } from './subject';

const RTS = 'RTS-12.26M171226CA110000';
const IUSD2 = 'UR200000L6HJ';
/** Its date, 2026-06-14, is a Sunday. */
const ON_SUNDAY = 'BR-7.26M140626CA80';

/** What a question to a contract's days gives, followed by the codes of what it reports. */
function ask(code, question, { terms, referenceData } = {}) {
  const report = new Report();
  const { days } = readSubject({ code, terms }, '2026-06-01', { referenceData }, report);
  const before = report.finish(null).warnings.length;
  const answer = question(days);
  const { errors = [], warnings } = report.finish(null);
  const codes = [...errors, ...warnings.slice(before)].map(({ code }) => code);
  return [answer, ...codes].filter(Boolean).join(' ');
}

test.each([
  ['an open day', RTS, '2026-06-11', '2026-06-11'],
  ['a working Saturday', RTS, '2024-11-02', '2024-11-02'],
  ['the last Sunday before weekend sessions', RTS, '2025-08-10', 'NOT_A_TRADING_DAY'],
  ['the first weekend session', RTS, '2025-08-16', '2025-08-18 INPUT_NORMALIZED'],
  ['a holiday before a weekend', RTS, '2026-06-12', '2026-06-15 INPUT_NORMALIZED'],
  ['a weekend on the Eastern Exchange', IUSD2, '2026-06-13', 'NOT_A_TRADING_DAY'],
  ['the last trading day', RTS, '2026-12-17', '2026-12-17'],
  ['the day after it', RTS, '2026-12-18', 'CONTRACT_EXPIRED'],
  ['the weekend after it', RTS, '2026-12-19', 'CONTRACT_EXPIRED'],
  ['a last day that the calendar calls closed', ON_SUNDAY, '2026-06-14', '2026-06-14'],
  ['the closed day before that', ON_SUNDAY, '2026-06-13', '2026-06-14 INPUT_NORMALIZED'],
  ['the end of the month, with no known expiry', 'NG3BF6', '2026-06-30', '2026-06-30'],
  ['the month after, with no known expiry', 'NG3BF6', '2026-07-01', 'CONTRACT_EXPIRED'],
])('a trade on %s', (_, code, date, expected) => {
  expect(ask(code, (days) => days.tradingDayOf(date, ['date']))).toBe(expected);
});

test.each([
  ['Moscow paid on the same day while it had two clearings', RTS, '2026-03-20', '2026-03-20'],
  ['energy 2.1.3: with the single clearing, on the next day', RTS, '2026-03-23', '2026-03-24'],
  ['energy 2.1.3: past a holiday and a weekend', RTS, '2026-06-11', '2026-06-15'],
  ['IUSD2 4.1.3: always on the next trading day', IUSD2, '2026-03-20', '2026-03-23'],
  ['a projected day is flagged', RTS, '2026-12-30', '2027-01-04 CALENDAR_PROJECTED'],
])('due date: %s', (_, code, date, expected) => {
  expect(ask(code, (days) => days.dueDate(date))).toBe(expected);
});

test.each([
  ['moves the payments of the last day', '2026-12-22', '2026-12-17', '2026-12-22'],
  ['leaves the other days alone', '2026-12-22', '2026-12-16', '2026-12-17'],
  ['cannot precede the last day', '2026-12-16', '2026-12-17', '2026-12-16 INVALID_INPUT'],
])('energy 5.1: a settlement date %s', (_, settlementDate, date, expected) => {
  expect(ask(RTS, (days) => days.dueDate(date), { terms: { settlementDate } })).toBe(expected);
});

test("each exchange's due dates follow its own calendar", () => {
  const calendar = [{ exchange: 'EASTERN', date: '2026-06-03', status: 'CLOSED' }];
  const referenceData = unwrap(createReferenceData({ calendar }));
  const dueOf = (code) => ask(code, (days) => days.dueDate('2026-06-02'), { referenceData });
  expect([RTS, IUSD2].map(dueOf)).toEqual(['2026-06-03', '2026-06-04']);
});

test.each([
  ['a long code', RTS, null, '2026-12-17'],
  ['a short code with a rule', 'RI110000BL6', null, '2026-12-17'],
  ['an estimate', 'BR80BF6', null, 'EXPIRY_UNKNOWN'],
  ['no rule', 'NG3BF6', null, 'EXPIRY_UNKNOWN'],
  ['no rule, and a date in the terms', 'NG3BF6', '2026-06-24', '2026-06-24'],
])('a firm last trading day from %s', (_, code, lastTradingDay, expected) => {
  const question = (days) => days.requireLastTradingDay(['code']);
  expect(ask(code, question, { terms: { lastTradingDay } })).toBe(expected);
});
