import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const nothingToClear = definePhrase('NOTHING_TO_CLEAR', {
  EN: 'The files have no trades and no positions. Add a file of either.',
  RU: 'В файлах нет ни сделок, ни позиций. Добавьте файл со сделками или позициями.',
});

export const startUnknown = definePhrase('PERIOD_START_UNKNOWN', {
  EN: 'The positions have no date, and no trade shows where the period starts. Give its first day (in the command, --from), or add the column closingDate.',
  RU: 'У позиций нет даты, и нет сделок, по которым видно начало периода. Задайте его первый день (в команде — параметром --from) или добавьте столбец closingDate.',
});

export const positionsMisdated = defineReason(
  'POSITIONS_NOT_AT_START',
  { closingDate: 'date', from: 'date', next: 'date' },
  {
    EN: ({ closingDate, from, next }) =>
      `These positions closed on ${closingDate}, so they open a period that starts on ${next}, not on ${from}. Start there, or give the positions of the trading day before ${from}.`,
    RU: ({ closingDate, from, next }) =>
      `Это позиции на конец дня ${closingDate}, и с них начинается период с ${next}, а не с ${from}. Начните с этого дня или укажите позиции на торговый день перед ${from}.`,
  },
);

export const takenAsCounted = defineReason(
  'EARLIER_ROWS_IN_POSITIONS',
  { closingDate: 'date', rows: 'count' },
  {
    EN: ({ closingDate, rows }) =>
      `The period opens with these positions of ${closingDate}. Trades, instructions and positions up to that day are taken to be counted in them, and were left out. Such rows: ${rows}.`,
    RU: ({ closingDate, rows }) =>
      `Период начинается с этих позиций на конец дня ${closingDate}. Принято, что сделки, заявления и позиции по этот день включительно в них уже учтены, поэтому они пропущены. Таких строк: ${rows}.`,
  },
);

export const takenAsFlat = defineReason(
  'ACCOUNT_TAKEN_AS_FLAT',
  { account: 'input', closingDate: 'date' },
  {
    EN: ({ account, closingDate }) =>
      `The account ${account} has earlier rows but none among the positions of ${closingDate}, so it is taken to hold nothing on that day. If those positions do not cover it, clear it in a run of its own.`,
    RU: ({ account, closingDate }) =>
      `По счёту ${account} есть более ранние строки, но нет позиций на конец дня ${closingDate}, поэтому принято, что в этот день позиций у него нет. Если файл позиций его не охватывает, рассчитайте этот счёт отдельно.`,
  },
);
