import type { PlainDate } from './plain-date';

// The Moscow Exchange derivatives market, whose days differ from both the state calendar and the
// share market's. Days to 2026-10-20 were observed in its price histories; the rest of 2026 is its
// announced schedule. 2022-02-28 counts as open: nothing traded, but settlement prices were set.

/** The weekdays with no trading, as month and day. */
export const CLOSED_WEEKDAYS: Readonly<Record<number, string>> = {
  2010: '01-01 01-04 01-05 01-06 01-07 01-08 02-22 02-23 03-08 05-03 05-10 06-14 11-04 11-05 12-31',
  2011: '01-03 01-04 01-05 01-06 01-07 01-10 02-23 03-07 03-08 05-02 05-09 06-13 11-04',
  2012: '01-02 02-23 03-08 03-09 04-30 05-01 05-09 06-11 06-12 11-05 12-31',
  2013: '01-01 01-02 01-03 01-04 01-07 03-08 05-01 05-09 06-12 11-04 12-31',
  2014: '01-01 01-02 01-03 01-07 03-10 05-01 05-09 06-12 11-04 12-31',
  2015: '01-01 01-02 01-07 02-23 03-09 05-01 05-04 05-11 06-12 11-04 12-31',
  2016: '01-01 01-07 01-08 02-23 03-08 05-02 05-03 05-09 06-13 11-04',
  2017: '01-02 02-23 03-08 05-01 05-08 05-09 06-12 11-06',
  2018: '01-01 01-02 01-08 02-23 03-08 05-01 05-09 06-12 11-05 12-31',
  2019: '01-01 01-02 01-07 03-08 05-01 05-09 06-12 11-04 12-31',
  2020: '01-01 01-02 01-07 02-24 03-09 05-01 05-11 06-12 06-24 07-01 11-04 12-31',
  2021: '01-01 01-07 02-23 03-08 05-03 11-04 12-31',
  2022: '03-07 03-08 05-02 05-03 05-09 05-10 06-13 11-04',
  2023: '01-02 02-23 03-08 05-01 05-09 06-12',
  2024: '01-01 01-02 02-23 03-08 05-01 05-09 06-12 11-04 12-31',
  2025: '01-01 01-02 01-07 05-01 05-09 06-12 11-04 12-31',
  2026: '01-01 01-02 01-07 02-23 05-01 06-12 11-04 12-31',
};

/** What a later year is taken to close on: the holidays that the exchange kept in 2023 to 2026. */
export const PROJECTED_HOLIDAYS = '01-01 01-02 01-07 02-23 03-08 05-01 05-09 06-12 11-04 12-31';

/**
 * Saturdays and Sundays that were full trading days. The weekend sessions held since 2025-08-16
 * are not among them: each belongs to the next trading day. The day in 2027 is projected.
 */
export const OPEN_WEEKEND_DAYS: readonly PlainDate[] = [
  '2010-02-27',
  '2010-11-13',
  '2011-03-05',
  '2012-03-11',
  '2012-04-28',
  '2012-05-05',
  '2012-05-12',
  '2012-06-09',
  '2016-02-20',
  '2018-04-28',
  '2018-06-09',
  '2018-12-29',
  '2021-02-20',
  '2024-04-27',
  '2024-11-02',
  '2024-12-28',
  '2025-11-01',
  '2027-02-20',
];
