import type { PlainDate } from 'kopeck/calendar';
import type { TradeRow } from '../batches/rows';
import { readTime } from '../cells/read-date';
import type { Row } from '../tables/table';
import { headerOf, TRADING_DAY } from './headers';
import { quantityOf, type RowContext, type RowMaker } from './row-context';
import * as reasons from './trade-reasons';

/** Until this day the evening session opened the next trading day. */
const ONE_SESSION_FROM = '2026-03-23';
const EVENING = '19:00:00';

/** Excel keeps 15 digits, and shows the rest as an exponent or as zeros. */
const EXPONENT = /^\d[.,]?\d*E\+\d+$/i;
const ZEROS = /^\d{15}0+$/;

const STATUS = /статус|состояние/i;
const CANCELLED = /^(?:отмен|аннулир|снят|сторн|cancel)/i;

export function tradeMaker(context: RowContext<TradeRow>): RowMaker {
  const { reader, batch, table } = context;
  const statusColumn = table.header.cells.findIndex((name) => STATUS.test(name));
  const tradingDayOf = eveningRule(context);
  let areSalesSigned: boolean | undefined;
  return {
    add(values, row) {
      const { account = '', client, code = '', price = '', side } = values;
      const size = quantityOf(values, row, reader);
      if (size === undefined) return;
      const status = statusColumn < 0 ? '' : (row.cells[statusColumn] ?? '');
      if (status && CANCELLED.test(status)) {
        return reader.refuse(row, undefined, reasons.cancelled({ value: status }));
      }
      // Some brokers give a sale both its word and its sign.
      if (side === 'BUY' && size < 0) {
        return reader.refuse(row, 'quantity', reasons.sideAgainstSign({ quantity: size }));
      }
      if (side === 'SELL' && (areSalesSigned ??= size < 0) !== size < 0) {
        return reader.refuse(row, 'quantity', reasons.salesSignedUnevenly);
      }
      const moment = values['date'] ?? '';
      const time = moment.length > 10 ? moment.slice(11) : values['time'];
      const date = tradingDayOf(moment, time, row);
      if (date === undefined) return;

      const quantity = side === 'SELL' ? -Math.abs(size) : size;
      const trade: Mutable<TradeRow> = {
        date,
        account,
        code,
        quantity,
        price,
        id: idOf(values['id']),
      };
      if (client !== undefined) trade.client = client;
      batch.add(trade, row.line, time);
    },
    finish() {
      checkSides(context);
      dropDamagedIds(context);
    },
  };
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** An apostrophe keeps a number as text in Excel, and pandas ends a whole one in `.0`. */
function idOf(cell: string | undefined): string | undefined {
  return cell === undefined || /^\d+$/.test(cell)
    ? cell
    : cell.replace(/^'|\.0$|(?<=\d)\s(?=\d{3})/g, '');
}

type EveningRule = (moment: string, time: string | undefined, row: Row) => string | undefined;

/** Gives a trade's trading day, from its date cell and its time. */
function eveningRule({ reader, batch, calendar, table }: RowContext<TradeRow>): EveningRule {
  const header = headerOf(batch.headers['date'] ?? 'date');
  const isQuikDay = header?.name === TRADING_DAY;
  let isWarned = false;
  const nextDays = new Map<string, string>();

  return (moment, time, row) => {
    const isJoined = moment.length > 10;
    const date = isJoined ? moment.slice(0, 10) : moment;
    if (date >= ONE_SESSION_FROM || time === undefined) return date;
    if (!header?.isRussian && !isJoined) return date;
    const clock = readTime(time);
    if (typeof clock !== 'string') return reader.refuse(row, 'time', clock);
    if (clock < EVENING) return date;

    if (isQuikDay) {
      const place = table.place.at(row.line, batch.headers['date']);
      if (!isWarned)
        place.warn(reasons.eveningAssumed({ before: ONE_SESSION_FROM }), 'RULE_ASSUMED');
      isWarned = true;
      return date;
    }
    if (!nextDays.has(date)) nextDays.set(date, calendar.next(date as PlainDate));
    return nextDays.get(date);
  };
}

/** A broker's table may keep its sides in a column that was passed over. */
function checkSides({ batch, table }: RowContext<TradeRow>): void {
  if (batch.format !== 'RUSSIAN' || 'side' in batch.headers) return;
  if (batch.rows.length === 0 || batch.rows.some(({ quantity }) => quantity < 0)) return;
  const place = table.place.at(table.header.line);
  const isAllRead = table.header.cells.length === Object.keys(batch.headers).length;
  if (isAllRead) place.warn(reasons.allPurchases, 'IMPLAUSIBLE');
  else place.refuse(reasons.noSides);
}

/** Rounded numbers would make different trades look like one. */
function dropDamagedIds({ batch }: RowContext<TradeRow>): void {
  const isRounded = (id = ''): boolean => ZEROS.test(id) || EXPONENT.test(id);
  // One real number in ten thousand ends in four zeros, so it takes all the long ones to tell.
  const hasZeros = batch.rows.every(({ id = '' }) => id.length <= 15 || isRounded(id));
  const isDamaged = ({ id = '' }: TradeRow): boolean =>
    hasZeros ? isRounded(id) : EXPONENT.test(id);
  const first = batch.rows.findIndex(isDamaged);
  if (first < 0) return;
  batch.placeOf(first, 'id').warn(reasons.idsDamaged({ value: batch.rows[first]?.id }));
  for (const trade of batch.rows) if (isDamaged(trade)) trade.id = undefined;
}
