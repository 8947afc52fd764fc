// Each table is sound by itself. These checks say when the tables probably do not fit together.
import type { PlainDate, TradingCalendar } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Batches } from '../batches/batch';

const oneDateForSeveral = defineReason(
  'ONE_DATE_FOR_SEVERAL_TABLES',
  { date: 'date', other: 'phrase' },
  {
    EN: ({ date, other }) =>
      `This table and another (${other}) have no dates, and the trades of both were dated ${date}. If they are of different days, add the column date to each.`,
    RU: ({ date, other }) =>
      `В этой и в другой таблице (${other}) нет дат, и сделки обеих отнесены к ${date}. Если это разные дни, добавьте в каждую столбец «Дата торгов».`,
  },
);

const positionsUndated = defineReason(
  'POSITIONS_DATED_BY_FIRST_TRADE',
  { from: 'date', earliest: 'date' },
  {
    EN: ({ from, earliest }) =>
      `The positions have no date, and were taken to be those at the start of ${from}, the day of the first trade. The prices go back to ${earliest}. To margin the days between, give the first day (in the command, --from).`,
    RU: ({ from, earliest }) =>
      `У позиций нет даты, и они приняты на начало ${from} — дня первой сделки. При этом цены есть с ${earliest}. Чтобы рассчитать маржу и за эти дни, задайте начало периода (в команде — параметром --from).`,
  },
);

const clientOnlyInTrades = defineReason(
  'POSITIONS_LACK_CLIENT',
  { account: 'input', client: 'input' },
  {
    EN: ({ account, client }) =>
      `The positions of ${account} name no client, but its trades name ${client}, so the two do not net. If they are one owner's, name the client in the positions too.`,
    RU: ({ account, client }) =>
      `В позициях счёта ${account} клиент не указан, а в сделках указан ${client}, поэтому они не сальдируются. Если владелец один, укажите клиента и в позициях.`,
  },
);

interface Defaults {
  /** The period's first day, if nobody gave it. */
  readonly from: PlainDate | undefined;
  /** The day that fills in for every table with no dates. */
  readonly date: PlainDate | undefined;
}

export function doubtJoin(
  batches: Batches,
  { from, date }: Defaults,
  calendar: TradingCalendar,
): void {
  if (date) doubtSharedDate(batches, date);
  if (from) doubtUndatedPositions(batches, from, calendar);
  doubtClients(batches);
}

function doubtSharedDate(batches: Batches, date: PlainDate): void {
  const [first, second] = batches
    .of('TRADES')
    .filter(({ headers, rows }) => !('date' in headers) && rows[0]?.date === date);
  if (!first || !second) return;
  second.place.warn(oneDateForSeveral({ date, other: first.placeOf(0).mention() }), 'IMPLAUSIBLE');
}

/** A position that has its own price is margined from it, so no day's move is lost. */
function doubtUndatedPositions(batches: Batches, from: PlainDate, calendar: TradingCalendar): void {
  for (const batch of batches.of('POSITIONS')) {
    if (batch.rows.every((row) => row.closingDate ?? row.settlementPrice)) continue;
    let earliest = from;
    for (const { rows } of batches.of('SETTLEMENT_PRICES')) {
      for (const { date } of rows) if (date < earliest) earliest = date as PlainDate;
    }
    if (calendar.next(earliest) < from)
      batch.place.warn(positionsUndated({ from, earliest }), 'RULE_ASSUMED');
  }
}

function doubtClients(batches: Batches): void {
  for (const batch of batches.of('POSITIONS')) {
    if (batch.rows.some(({ client }) => client)) continue;
    const accounts = new Set(batch.rows.map(({ account }) => account));
    for (const { rows } of batches.of('TRADES')) {
      const trade = rows.find(({ account, client }) => client && accounts.has(account));
      if (!trade) continue;
      batch.place.warn(
        clientOnlyInTrades({ account: trade.account, client: trade.client }),
        'IMPLAUSIBLE',
      );
      break;
    }
  }
}
