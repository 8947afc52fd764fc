import { parseDate, type PlainDate } from 'kopeck/calendar';
import { parsePositiveDecimal } from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import { Report } from 'kopeck/outcome';
import { checkRow, checkRowAmong } from '../decisions/check-row';
import { amendmentOf, type Decision, inOrder, inRow } from '../decisions/decision';
import { type Subject, subjectOf } from '../decisions/decision-subject';
import { withPremiumDate } from '../decisions/premium-date';
import { type Amendment, checkCommas, readTerms } from '../terms';
import { keyOfAsset } from './asset-registry';
import type { DecisionRow } from './input';
import type { ReferenceData } from './reference-data';
import { eachRow } from './rows';

const otherFamily = defineReason(
  'DECISION_FAMILY_DIFFERS',
  { asset: 'text', family: 'text' },
  {
    EN: ({ asset, family }) =>
      `Options on ${asset} belong to ${family}. Give that family, or none.`,
    RU: ({ asset, family }) =>
      `Опционы на ${asset} относятся к семейству ${family}. Укажите его или оставьте поле пустым.`,
  },
);

const saidOtherwise = defineReason(
  'DECISION_GIVEN_TWICE',
  { field: 'text' },
  {
    EN: ({ field }) => `An earlier row gives another ${field}. Keep one.`,
    RU: ({ field }) =>
      `В одной из предыдущих строк указано другое значение ${field}. Оставьте одно.`,
  },
);

interface Row {
  readonly subject: Subject;
  readonly decision: Decision;
}

/** Several rows may amend one subject, so long as no field gets two values from the same day. */
export function readDecisions(
  input: readonly DecisionRow[] | undefined,
  data: ReferenceData,
  report: Report,
): Pick<ReferenceData, 'decisions' | 'seriesDecisions'> {
  const decisions = new Map<string, Decision[]>();
  const rows = new Map<number, Row>();
  eachRow(input, 'decisions', report, (given, report, index) => {
    const row = readRow(given, data, report);
    if (!row) return;
    rows.set(index, row);
    const { key } = row.subject;
    decisions.set(key, merge(decisions.get(key) ?? [], row.decision, report));
  });

  const seriesDecisions = new Map<string, Map<PlainDate, Amendment>>();
  for (const [index, { subject, decision }] of rows) {
    const all = decisions.get(subject.key) ?? [];
    const own = new Report();
    checkRowAmong(decision, all, subject, own);
    report.take(own.finish(decision), ['decisions', index]);
    if (subject.kind !== 'SERIES' || !subject.date) continue;
    const key = keyOfAsset(subject.asset);
    const byDate = seriesDecisions.get(key) ?? new Map<PlainDate, Amendment>();
    seriesDecisions.set(key, byDate.set(subject.date, amendmentOf(all)));
  }
  return { decisions, seriesDecisions };
}

function readRow(row: DecisionRow, data: ReferenceData, report: Report): Row | undefined {
  const {
    code,
    asset,
    family,
    seriesDate: listed,
    from: firstDay,
    positionFactor: factor,
    ...terms
  } = row;
  const amendment = readTerms(terms, [], report);
  const seriesDate = listed == null ? undefined : report.take(parseDate(listed), ['seriesDate']);
  const from = firstDay == null ? undefined : report.take(parseDate(firstDay), ['from']);
  const positionFactor =
    factor == null ? undefined : report.take(parsePositiveDecimal(factor), ['positionFactor']);
  if (report.hasErrors) return undefined;

  const { lastTradingDay, executionDate, settlementDate, premiumDueDate } = amendment;
  const asOf =
    seriesDate ?? lastTradingDay ?? settlementDate ?? executionDate ?? from ?? premiumDueDate;
  const subject = subjectOf({ code, asset, family }, { seriesDate, asOf }, data, report);
  if (!subject) return undefined;
  const own = subject.asset;
  if (family != null && family !== own.family) {
    report.error('INVALID_INPUT', ['family'], otherFamily({ asset: own.code, family: own.family }));
  }
  checkCommas(terms, amendment.minStep ?? subject.knownTerms.minStep, [], report);

  const lastDay = lastTradingDay ?? subject.date;
  const decision = withPremiumDate(
    { amendment, from, positionFactor },
    own.family,
    lastDay,
    inRow,
    report,
  );
  checkRow(decision, subject, data, report);
  return { subject, decision };
}

/** Rows that apply from the same day are one decision. */
function merge(known: readonly Decision[], added: Decision, report: Report): Decision[] {
  const same = known.find(({ from }) => from === added.from);
  if (!same) return inOrder([...known, added]);

  const fieldsOf = ({ amendment, positionFactor }: Decision): Record<string, unknown> => ({
    ...amendment,
    positionFactor,
  });
  const earlier = fieldsOf(same);
  for (const [field, value] of Object.entries(fieldsOf(added))) {
    if (value && earlier[field] && JSON.stringify(earlier[field]) !== JSON.stringify(value)) {
      report.error('INVALID_INPUT', [field], saidOtherwise({ field }));
    }
  }
  const merged: Decision = {
    from: added.from,
    amendment: { ...same.amendment, ...added.amendment },
    positionFactor: added.positionFactor ?? same.positionFactor,
  };
  return known.map((decision) => (decision === same ? merged : decision));
}
