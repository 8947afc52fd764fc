import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { Future } from '../futures/future';
import type { ReferenceData } from '../reference/reference-data';
import { type Amendment, completeTerms, parametersOf } from '../terms';
import { checkDates } from './check-dates';
import { amendmentOf, type Decision, inOrder, type PathOf, pathsIn } from './decision';
import { type History, historyUnder } from './history';
import { layTerms } from './lay-terms';

/** The terms that a future has. The others are an option's alone. */
const FUTURE_TERMS: readonly (keyof Amendment)[] = [
  'minStep',
  'stepValue',
  'stepValueCurrency',
  'settlementCurrency',
  'lastTradingDay',
  'settlementDate',
];

const optionsOnly = defineReason(
  'TERM_NOT_OF_A_FUTURE',
  { field: 'text', code: 'text' },
  {
    EN: ({ field, code }) => `${field} is for options only, and ${code} is a future. Leave it out.`,
    RU: ({ field, code }) =>
      `Поле ${field} применимо только к опционам, а ${code} — фьючерс. Уберите его.`,
  },
);

/** Lays the decisions in reference data over a future, and then the caller's terms. */
export function amendFuture(
  future: Future,
  given: readonly Decision[],
  data: ReferenceData,
  report: Report,
): History<Future> {
  const path = ['code'];
  const decisions = [...(data.decisions.get(future.code) ?? []), ...inOrder(given)];
  for (const decision of given)
    checkFutureFit(decision, future.code, pathsIn([decision], path), report);

  const { lastTradingDay, settlementDate } = amendmentOf(decisions);
  const listed = { date: future.expiry.date, named: future.expiry };
  checkDates(
    listed,
    { lastTradingDay, settlementDate },
    data.calendars.MOEX,
    pathsIn(decisions, path),
    report,
  );
  const expiry = Object.freeze({
    ...future.expiry,
    ...(lastTradingDay && { date: lastTradingDay, basis: 'LISTED' as const }),
    ...(settlementDate && { settlementDate }),
  });

  return historyUnder(decisions, (inForce) => {
    const laid = layTerms(future, 'FUTURE', inForce, path, report);
    return { ...future, expiry, terms: completeTerms(laid), knownTerms: parametersOf(laid) };
  });
}

export function checkFutureFit(
  { amendment, positionFactor }: Decision,
  code: string,
  pathOf: PathOf,
  report: Report,
): void {
  const misfits = (Object.keys(amendment) as (keyof Amendment)[]).filter(
    (field) => !FUTURE_TERMS.includes(field),
  );
  for (const field of positionFactor ? [...misfits, 'positionFactor' as const] : misfits) {
    report.error('INVALID_INPUT', pathOf(field), optionsOnly({ field, code }));
  }
}
