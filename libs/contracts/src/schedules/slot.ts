import { nthWeekday, type PlainDate, sameWeek, type YearMonth, yearMonthOf } from 'kopeck/calendar';

const THURSDAY = 4;

/** A series as a short code names it: a month's main series, or that of its Nth Thursday. */
export interface Slot extends YearMonth {
  readonly week: number | null;
}

/** The Thursday that a slot names. Undefined for a fifth that the month does not have. */
export function thursdayOf(slot: Slot): PlainDate | undefined {
  return nthWeekday(slot, THURSDAY, slot.week ?? 3);
}

/** The weekly slot of the Thursday in a date's week, which can lie in a neighbouring month. */
export function weeklySlotOf(date: PlainDate): Slot {
  const thursday = sameWeek(date, THURSDAY);
  return { ...yearMonthOf(thursday), week: Math.ceil(Number(thursday.slice(8)) / 7) };
}

export function mainSlotOf(date: PlainDate): Slot {
  return { ...yearMonthOf(date), week: null };
}

export function keyOfSlot({ year, month, week }: Slot): string {
  return `${year}-${month}-${week ?? ''}`;
}

/** A month as one number, 201607 for July 2016, so that months compare. */
export function monthNumber({ year, month }: YearMonth): number {
  return year * 100 + month;
}
