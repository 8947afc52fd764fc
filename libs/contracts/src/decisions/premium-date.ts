import type { PlainDate } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { Family } from '../families/family';
import { rulesOf } from '../families/registry';
import type { Decision, PathOf } from './decision';

const takenForPremium = defineReason(
  'SETTLEMENT_DATE_TAKEN_FOR_PREMIUM',
  { date: 'date', lastTradingDay: 'date' },
  {
    EN: ({ date, lastTradingDay }) =>
      `settlementDate, ${date}, is before the last trading day, ${lastTradingDay}, so it was taken for the premium's due date (IUSD2 specification, 4.1.3). To say so, give it as premiumDueDate.`,
    RU: ({ date, lastTradingDay }) =>
      `Дата в поле settlementDate (${date}) раньше последнего дня заключения (${lastTradingDay}), поэтому она принята за Дату расчётов по премии (спецификация IUSD2, п. 4.1.3). Чтобы указать это явно, задайте её в поле premiumDueDate.`,
  },
);

/**
 * In the IUSD2 specification the «Дата расчетов» is the premium's due date. A `settlementDate`
 * before the expiry can mean nothing else, so it is read as `premiumDueDate`.
 */
export function withPremiumDate(
  decision: Decision,
  family: Family,
  lastTradingDay: PlainDate | null,
  pathOf: PathOf,
  report: Report,
): Decision {
  const { settlementDate: date, ...rest } = decision.amendment;
  if (!date || !lastTradingDay || date >= lastTradingDay || rest.premiumDueDate) return decision;
  if (rulesOf(family).exchange !== 'EASTERN') return decision;
  report.warn(
    'INPUT_NORMALIZED',
    takenForPremium({ date, lastTradingDay }),
    pathOf('settlementDate'),
  );
  return { ...decision, amendment: { ...rest, premiumDueDate: date } };
}
