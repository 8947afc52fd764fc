import { SUPPORTED_YEARS } from 'kopeck/calendar';

const yearOf = (cell: string): number => Number(/\b\d{4}\b/.exec(cell)?.[0]);

/** A perpetual future is listed as ending in 2100, and some instruments in the year 0000. */
export const isPerpetual = (cell: string): boolean =>
  yearOf(cell) > SUPPORTED_YEARS.last || yearOf(cell) === 0;

/** A history of rates can begin long before the calendar does. */
export const isBeforeCalendar = (cell: string): boolean =>
  yearOf(cell) > 1990 && yearOf(cell) < SUPPORTED_YEARS.first;
