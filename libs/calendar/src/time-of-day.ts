import type { PlainDate } from './plain-date';

/** The day on which the Moscow Exchange dropped its midday clearing and began to pay a day later. */
export const SINGLE_CLEARING_BEGINS: PlainDate = '2026-03-23';

const MINUTES_PER_DAY = 24 * 60;
const MOSCOW_OFFSET = 3 * 60;
/** Until there was a single clearing, the next trading day began at this time. */
const EVENING_SESSION = 19 * 60;

const TIME =
  /^(?<hour>[01]?\d|2[0-3]):(?<minute>[0-5]\d)(?::[0-5]\d(?:[.,]\d+)?)? ?(?<zone>Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Why a date with a time may mean another day than the one that is written. */
export type TimeDoubt = 'NOT_A_TIME' | 'OTHER_DAY_IN_MOSCOW' | 'EVENING_SESSION';

/** A time with no zone is Moscow's. Undefined if the time leaves the date in no doubt. */
export function doubtOfTime(date: PlainDate, time: string): TimeDoubt | undefined {
  const { hour, minute, zone } = TIME.exec(time)?.groups ?? {};
  if (hour === undefined) return 'NOT_A_TIME';
  const inMoscow = Number(hour) * 60 + Number(minute) - offsetOf(zone) + MOSCOW_OFFSET;
  if (inMoscow < 0 || inMoscow >= MINUTES_PER_DAY) return 'OTHER_DAY_IN_MOSCOW';
  const isEvening = inMoscow >= EVENING_SESSION && date < SINGLE_CLEARING_BEGINS;
  return isEvening ? 'EVENING_SESSION' : undefined;
}

/** Minutes east of Greenwich. */
function offsetOf(zone: string | undefined): number {
  if (zone === undefined) return MOSCOW_OFFSET;
  const digits = zone.replace(/\D/g, '');
  const minutes = Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2));
  return zone.startsWith('-') ? -minutes : minutes;
}
