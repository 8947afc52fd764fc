import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { rulesOf } from '../families/registry';
import { kindOf } from '../reference/asset-registry';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { checkFutureFit } from './amend-future';
import { checkDates } from './check-dates';
import { checkFit } from './check-fit';
import { amendmentOf, type Decision, inForceOn, inRow } from './decision';
import type { Subject } from './decision-subject';
import { layTerms } from './lay-terms';

const changesNothing = definePhrase('DECISION_CHANGES_NOTHING', {
  EN: 'The decision changes nothing. Fill in what was decided.',
  RU: 'Решение ничего не меняет. Укажите, что именно решено.',
});

const manyStrikes = definePhrase('DECISION_STRIKE_FOR_SERIES', {
  EN: 'A series has many strikes. Give a row with a code for each changed one.',
  RU: 'В серии много страйков. Для каждого изменённого укажите отдельную строку с кодом.',
});

const assetUnknown = defineReason(
  'DECISION_ASSET_UNKNOWN',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `The decision is on ${asset}, which is no known asset. If the code is mistyped, the decision reaches nothing. If it is right, add ${asset} to the assets.`,
    RU: ({ asset }) =>
      `Решение относится к неизвестному активу ${asset}. Если в коде опечатка, оно ни на что не подействует. Если код верен, добавьте ${asset} в список активов.`,
  },
);

const lastDayClosed = defineReason(
  'DECISION_LAST_DAY_CLOSED',
  { date: 'date' },
  {
    EN: ({ date }) => `${date} is not a trading day. Correct it, or open the day in the calendar.`,
    RU: ({ date }) =>
      `${date} — неторговый день. Исправьте дату или откройте этот день в календаре.`,
  },
);

const paidEarly = defineReason(
  'DECISION_SETTLES_BEFORE_END',
  { date: 'date', end: 'date', isMoved: 'flag' },
  {
    EN: ({ date, end, isMoved }) =>
      `${date} is before the ${isMoved ? 'day of execution' : 'last trading day'}, ${end}.`,
    RU: ({ date, end, isMoved }) =>
      `Дата ${date} раньше ${isMoved ? 'дня исполнения' : 'последнего дня заключения'} (${end}).`,
  },
);

const appliesLate = defineReason(
  'DECISION_APPLIES_AFTER_END',
  { from: 'date', end: 'date' },
  {
    EN: ({ from, end }) =>
      `The decision applies from ${from}, after the contract ends on ${end}, so it changes no amount. Check the date.`,
    RU: ({ from, end }) =>
      `Решение действует с ${from}, а контракт исполняется ${end}, поэтому на суммы оно не влияет. Проверьте дату.`,
  },
);

/** Checks a row of decisions against what it is about. */
export function checkRow(
  decision: Decision,
  subject: Subject,
  data: ReferenceData,
  report: Report,
): void {
  const { amendment, positionFactor } = decision;
  const { strike, lastTradingDay, executionDate, settlementDate } = amendment;
  const { kind, asset } = subject;
  const calendar = calendarOf(asset.family, data);

  if (Object.keys(amendment).length === 0 && !positionFactor) {
    report.error('INVALID_INPUT', [], changesNothing);
  }
  // A row that gives a step is how a contract on a new asset gets its terms.
  if (kind !== 'SERIES' && !amendment.stepValue && !data.assets.find(kindOf(asset), asset.code)) {
    report.warn('IMPLAUSIBLE', assetUnknown({ asset: asset.code }), ['code']);
  }
  if (kind === 'FUTURE') checkFutureFit(decision, subject.key, inRow, report);
  else checkFit(decision, asset, data.assets, inRow, report);
  if (strike !== undefined && kind === 'SERIES' && !rulesOf(asset.family).zeroStrikeTypes) {
    report.error('INVALID_INPUT', ['strike'], manyStrikes);
  }

  if (lastTradingDay && !calendar.isTradingDay(lastTradingDay)) {
    report.error('INVALID_INPUT', ['lastTradingDay'], lastDayClosed({ date: lastTradingDay }));
  } else {
    checkDates(subject, amendment, calendar, inRow, report);
  }
  const end = executionDate ?? lastTradingDay ?? subject.date;
  if (end && settlementDate && settlementDate < end) {
    const problem = paidEarly({ date: settlementDate, end, isMoved: !!executionDate });
    report.error('INVALID_INPUT', ['settlementDate'], problem);
  }
}

/** Checks a row beside all the others on its subject, which may complete or move what it says. */
export function checkRowAmong(
  { amendment, from }: Decision,
  all: readonly Decision[],
  { asset, knownTerms, date }: Subject,
  report: Report,
): void {
  const { lastTradingDay, executionDate } = amendmentOf(all);
  const end = executionDate ?? lastTradingDay ?? date;
  if (from && end && from > end) report.warn('IMPLAUSIBLE', appliesLate({ from, end }), ['from']);

  const stepField = (['stepValue', 'minStep', 'stepValueCurrency'] as const).find(
    (field) => amendment[field],
  );
  if (stepField) {
    layTerms(
      { asset: asset.code, knownTerms },
      kindOf(asset),
      inForceOn(from, all),
      [stepField],
      report,
    );
  }
}
