import { parseDate, type PlainDate, weekdayOf } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import { misfitOf } from '../amend';
import { firmDateOf, identityOf } from '../contract';
import { decode } from '../decode';
import { rulesOf } from '../families/registry';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';
import { type Amendment, parseTerms } from '../terms';
import type { AssetRecord } from './asset';
import { keyOfAsset } from './asset-registry';
import { findAsset } from './find-asset';
import type { DecisionRow } from './input';
import { calendarOf, type ReferenceData, timetableOf } from './reference-data';
import { eachRow } from './rows';

interface Decisions {
  readonly seriesDecisions: Map<string, Map<PlainDate, Amendment>>;
  readonly contractDecisions: Map<string, Amendment>;
}

/** What a row is about, and where its amendment is kept. */
interface Subject {
  readonly asset: AssetRecord;
  readonly date: PlainDate;
  /** Absent for a whole series. */
  readonly identity?: string;
}

/** Several rows may amend one subject, so long as no field gets two values. */
export function readDecisions(
  rows: readonly DecisionRow[] | undefined,
  data: ReferenceData,
  report: Report,
): Decisions {
  const { seriesDecisions, contractDecisions }: Decisions = {
    seriesDecisions: new Map(),
    contractDecisions: new Map(),
  };
  eachRow(rows, 'decisions', report, (row, report) => {
    const { code, asset, family, seriesDate, ...terms } = row;
    const amendment = report.take(parseTerms(terms));
    const date =
      seriesDate == null ? undefined : report.take(parseDate(seriesDate), ['seriesDate']);
    if (!amendment || report.hasErrors) return;

    let subject: Subject | undefined;
    if (code != null && asset == null) {
      const asOf = date ?? amendment.lastTradingDay ?? amendment.settlementDate;
      subject = contractSubject(code, date, asOf, data, report);
    } else if (code == null && asset != null && date) {
      subject = seriesSubject({ asset, family }, date, data, report);
    } else {
      const message =
        'A decision is on a code, or on an asset with its seriesDate. Give one of the two.';
      report.error('INVALID_INPUT', [], message);
    }
    if (!subject) return;
    if (family != null && family !== subject.asset.family) {
      const message = `Options on ${subject.asset.code} belong to ${subject.asset.family}. Give that family, or none.`;
      report.error('INVALID_INPUT', ['family'], message);
    }
    check(amendment, subject, data, report);

    if (subject.identity !== undefined) {
      merge(contractDecisions, subject.identity, amendment, report);
    } else {
      const byDate =
        seriesDecisions.get(keyOfAsset(subject.asset)) ?? new Map<PlainDate, Amendment>();
      seriesDecisions.set(keyOfAsset(subject.asset), byDate);
      merge(byDate, subject.date, amendment, report);
    }
  });
  return { seriesDecisions, contractDecisions };
}

function contractSubject(
  code: string,
  seriesDate: PlainDate | undefined,
  asOf: PlainDate | undefined,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  const decoded = decode(code, { asOf, referenceData: data });
  if (!decoded.ok && !asOf && decoded.errors.some((error) => error.code === 'INVALID_INPUT')) {
    const message = 'This code has one digit for its year. Give its seriesDate too.';
    return report.error('INVALID_INPUT', ['seriesDate'], message);
  }
  const contract = report.take(decoded);
  if (!contract) return undefined;
  const date = firmDateOf(contract.expiry);
  if (!date) {
    const message = `The series of ${contract.code} has no firm date. Give the long code, or list the date.`;
    return report.error('EXPIRY_UNKNOWN', ['code'], message);
  }
  if (seriesDate && seriesDate !== date) {
    const message = `${contract.code} was listed to end on ${date}, not ${seriesDate}. A new date goes in lastTradingDay.`;
    return report.error('INVALID_INPUT', ['seriesDate'], message);
  }
  const asset = data.assets.findOrAssume(rulesOf(contract.family).assetKind, contract.asset);
  return { asset, date, identity: identityOf(contract) };
}

function seriesSubject(
  name: { readonly asset: string; readonly family?: string | null },
  date: PlainDate,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  const asset = report.take(findAsset(name, data.assets));
  if (!asset) return undefined;
  // A mistyped date would match no contract, and the decision would be lost.
  const timetable = timetableOf(asset, data);
  const calendar = calendarOf(asset.family, data);
  if (!timetable) {
    const place = weekAndDayOf(date, calendar);
    if (place && hasLetters(place)) return { asset, date };
    const message = `No code of ${asset.code} names ${date}. Give the day that the series' code decodes to.`;
    return report.error('INVALID_INPUT', ['seriesDate'], message);
  }
  // A closed weekday passes: long codes can name it, and it cannot be added to the list.
  const isHoliday = weekdayOf(date) <= 5 && !calendar.isTradingDay(date);
  if (!isHoliday && !timetable.entryOn(date)) {
    const message = `No series of ${asset.code} is known to end on ${date}. Correct the date, or add it to the last trading days.`;
    return report.error('INVALID_INPUT', ['seriesDate'], message);
  }
  return { asset, date };
}

function check(amendment: Amendment, subject: Subject, data: ReferenceData, report: Report): void {
  const { strike, underlying, lastTradingDay, settlementDate } = amendment;
  const refuse = (field: string, message: string): undefined =>
    report.error('INVALID_INPUT', [field], message);

  if (Object.keys(amendment).length === 0) {
    report.error('INVALID_INPUT', [], 'The decision changes nothing. Fill in what was decided.');
  }
  const { zeroStrikeTypes } = rulesOf(subject.asset.family);
  if (strike !== undefined && subject.identity === undefined && !zeroStrikeTypes) {
    refuse('strike', 'A series has many strikes. Give a row with a code for each changed one.');
  }
  const misfit = underlying && misfitOf(underlying, subject.asset);
  if (misfit) refuse('underlying', misfit);
  if (lastTradingDay && !calendarOf(subject.asset.family, data).isTradingDay(lastTradingDay)) {
    refuse(
      'lastTradingDay',
      `${lastTradingDay} is not a trading day. Correct it, or open the day in the calendar.`,
    );
  }
  const ends = lastTradingDay ?? subject.date;
  if (settlementDate && settlementDate < ends) {
    refuse('settlementDate', `${settlementDate} is before the last trading day, ${ends}.`);
  }
}

function merge<Key>(
  map: Map<Key, Amendment>,
  key: Key,
  amendment: Amendment,
  report: Report,
): void {
  const earlier = map.get(key) ?? {};
  for (const name of Object.keys(amendment) as (keyof Amendment)[]) {
    if (name in earlier && JSON.stringify(earlier[name]) !== JSON.stringify(amendment[name])) {
      report.error('INVALID_INPUT', [name], `An earlier row gives another ${name}. Keep one.`);
    }
  }
  map.set(key, { ...earlier, ...amendment });
}
