import { type PlainDate, weekdayOf, type YearMonth, yearMonthOf } from 'kopeck/calendar';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import type { Path, Report, Result } from 'kopeck/outcome';
import { keyOfSeries } from '../amend';
import { type Contract, firmDateOf, identityOf } from '../contract';
import { decode } from '../decode';
import { rulesOf } from '../families/registry';
import { futureAsListed } from '../futures/as-listed';
import { placeFuture } from '../futures/place-future';
import { isFutureCode } from '../futures/recognise';
import type { AssetRecord } from '../reference/asset';
import { findAsset } from '../reference/find-asset';
import type { DecisionRow } from '../reference/input';
import { calendarOf, type ReferenceData, timetableOf } from '../reference/reference-data';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';

const noSubject = definePhrase('DECISION_SUBJECT_UNCLEAR', {
  EN: 'A decision is on a code, or on an asset with its seriesDate. Give one of the two.',
  RU: 'Решение относится либо к коду (code), либо к активу (asset) с датой серии (seriesDate). Укажите одно из двух.',
});

const noDecade = definePhrase('DECISION_CODE_NEEDS_DATE', {
  EN: 'This code has one digit for its year. Give its seriesDate too.',
  RU: 'Год в этом коде записан одной цифрой. Укажите также seriesDate.',
});

const notFirm = defineReason(
  'DECISION_SERIES_NOT_FIRM',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The series of ${code} has no firm date. Give the long code, or list the date.`,
    RU: ({ code }) =>
      `Точная дата серии ${code} неизвестна. Укажите полный код или внесите дату в список последних дней заключения.`,
  },
);

const otherDate = defineReason(
  'DECISION_SERIES_DATE_DIFFERS',
  { code: 'text', listed: 'date', seriesDate: 'date' },
  {
    EN: ({ code, listed, seriesDate }) =>
      `${code} was listed to end on ${listed}, not ${seriesDate}. A new date goes in lastTradingDay.`,
    RU: ({ code, listed, seriesDate }) =>
      `При листинге последним днём заключения ${code} было ${listed}, а не ${seriesDate}. Новая дата указывается в lastTradingDay.`,
  },
);

const noCode = defineReason(
  'DECISION_DAY_HAS_NO_CODE',
  { asset: 'text', date: 'date' },
  {
    EN: ({ asset, date }) =>
      `No code of ${asset} names ${date}. Give the day that the series' code decodes to.`,
    RU: ({ asset, date }) =>
      `Ни один код ${asset} не указывает на ${date}. Укажите день, который следует из кода серии.`,
  },
);

const noSeries = defineReason(
  'DECISION_SERIES_UNKNOWN',
  { asset: 'text', date: 'date' },
  {
    EN: ({ asset, date }) =>
      `No series of ${asset} is known to end on ${date}. Correct the date, or add it to the last trading days.`,
    RU: ({ asset, date }) =>
      `Серия ${asset} с последним днём заключения ${date} неизвестна. Исправьте дату или внесите её в список последних дней заключения.`,
  },
);

/** What a row of decisions is about, as it was listed. */
export interface Subject {
  readonly kind: 'SERIES' | 'OPTION' | 'FUTURE';
  /** Where `ReferenceData` keeps its decisions. */
  readonly key: string;
  readonly asset: AssetRecord;
  /** Null only for a future. */
  readonly date: PlainDate | null;
  readonly named: YearMonth;
  readonly knownTerms: Contract['knownTerms'];
}

interface Dates {
  readonly seriesDate: PlainDate | undefined;
  /** Any day of the row, to settle a code's decade. */
  readonly asOf: PlainDate | undefined;
}

export function subjectOf(
  { code, asset, family }: DecisionRow,
  dates: Dates,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  if (code != null && asset == null) {
    return (isFutureCode(code) ? futureSubject : contractSubject)(code, dates, data, report);
  }
  if (code == null && asset != null && dates.seriesDate) {
    const record = report.take(findAsset({ asset, family }, data.assets));
    return record && seriesSubject(record, dates.seriesDate, data, report);
  }
  return report.error('INVALID_INPUT', [], noSubject);
}

function contractSubject(
  typed: string,
  { seriesDate, asOf }: Dates,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  const contract = placedBy(decode(typed, { asOf, referenceData: data }), asOf, [], report);
  if (!contract) return undefined;
  const { code, expiry, knownTerms } = contract;
  const date = firmDateOf(expiry);
  if (!date) return report.error('EXPIRY_UNKNOWN', ['code'], notFirm({ code }));
  if (seriesDate && seriesDate !== date) {
    return report.error(
      'INVALID_INPUT',
      ['seriesDate'],
      otherDate({ code, listed: date, seriesDate }),
    );
  }
  const asset = data.assets.findOrAssume(rulesOf(contract.family).assetKind, contract.asset);
  return { kind: 'OPTION', key: identityOf(contract), asset, date, named: expiry, knownTerms };
}

function futureSubject(
  code: string,
  { seriesDate, asOf }: Dates,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  const placing = placeFuture(code, asOf && yearMonthOf(asOf).year, data);
  const placed = placedBy(placing, asOf, ['code'], report);
  if (!placed) return undefined;
  const { code: key, expiry, knownTerms } = futureAsListed(placed, data);
  const listed = firmDateOf(expiry);
  if (seriesDate && listed && seriesDate !== listed) {
    return report.error(
      'INVALID_INPUT',
      ['seriesDate'],
      otherDate({ code: key, listed, seriesDate }),
    );
  }
  const date = listed ?? seriesDate ?? null;
  return { kind: 'FUTURE', key, asset: placed.asset, date, named: expiry, knownTerms };
}

/** What a code assumes is told to whoever uses it, and is no fault of the row. */
function placedBy<T>(
  result: Result<T>,
  asOf: PlainDate | undefined,
  path: Path,
  report: Report,
): T | undefined {
  if (!result.ok && !asOf && result.errors.some((error) => error.code === 'INVALID_INPUT')) {
    return report.error('INVALID_INPUT', ['seriesDate'], noDecade);
  }
  const warnings = result.warnings.filter(({ code }) => code === 'IMPLAUSIBLE');
  return report.take({ ...result, warnings }, path);
}

/** A mistyped date would match no contract, and the decision would be lost. */
function seriesSubject(
  asset: AssetRecord,
  date: PlainDate,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  const timetable = timetableOf(asset, data);
  const calendar = calendarOf(asset.family, data);
  const place = weekAndDayOf(date, calendar);
  // A closed weekday passes: long codes can name it, and it cannot be added to the list.
  const isHoliday = weekdayOf(date) <= 5 && !calendar.isTradingDay(date);
  const isKnown = timetable ? isHoliday || timetable.entryOn(date) : place && hasLetters(place);
  if (!isKnown) {
    const problem = (timetable ? noSeries : noCode)({ asset: asset.code, date });
    return report.error('INVALID_INPUT', ['seriesDate'], problem);
  }
  const { knownTerms } = asset;
  return {
    kind: 'SERIES',
    key: keyOfSeries(asset, date),
    asset,
    date,
    named: yearMonthOf(date),
    knownTerms,
  };
}
