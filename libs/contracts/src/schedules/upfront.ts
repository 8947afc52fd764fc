import { byThursday, THURSDAYS_BEGIN } from './rule-days';
import type { RuledDay, Schedule } from './schedule';
import { monthNumber } from './slot';

/** Upfront options end on the slot's Thursday, or a number of days before it. */
function upfront(basis: RuledDay['basis'], daysBefore: number): Schedule {
  return {
    mainIsThirdWeek: true,
    hasQuarters: true,
    lastDay: (slot, calendar) =>
      monthNumber(slot) >= THURSDAYS_BEGIN
        ? byThursday(slot, calendar, basis, daysBefore)
        : undefined,
  };
}

/** The receipts specification, 1.5: a Wednesday, or else the trading day before. */
export const SECURITY_WEDNESDAYS: Schedule = upfront('RULE', 1);
/** For a code that nobody has named, which need not be a security at all. */
export const WEDNESDAYS_BY_ANALOGY: Schedule = upfront('ESTIMATED', 1);
/** The dollar and the yuan, as every listed option on them bears out. */
export const SPOT_THURSDAYS: Schedule = upfront('RULE', 0);
export const SPOT_THURSDAYS_BY_ANALOGY: Schedule = upfront('ESTIMATED', 0);

/** For an index, or any other asset to which no weekday is known to apply. */
export const SPOT_BY_LIST: Schedule = { ...SECURITY_WEDNESDAYS, lastDay: () => undefined };
