import { defineReason } from 'kopeck/internal/outcome';

export const estimated = defineReason(
  'LAST_DAY_ESTIMATED',
  { code: 'text', date: 'date', isFuture: 'flag' },
  {
    EN: ({ code, date, isFuture }) =>
      `The last trading day of ${code} is only an estimate, ${date}. ${isFuture ? 'Give' : 'Use the long code, or give'} terms.lastTradingDay.`,
    RU: ({ code, date, isFuture }) =>
      `Последний день заключения ${code} известен лишь приблизительно: ${date}. Укажите ${isFuture ? '' : 'полный код или '}terms.lastTradingDay.`,
  },
);

export const unknown = defineReason(
  'LAST_DAY_UNKNOWN',
  { code: 'text', isFuture: 'flag' },
  {
    EN: ({ code, isFuture }) =>
      `The last trading day of ${code} is not known. ${isFuture ? 'Give' : 'Use the long code, or give'} terms.lastTradingDay.`,
    RU: ({ code, isFuture }) =>
      `Последний день заключения ${code} неизвестен. Укажите ${isFuture ? '' : 'полный код или '}terms.lastTradingDay.`,
  },
);

export const halted = defineReason(
  'LAST_DAY_HALTED',
  { code: 'text', date: 'date' },
  {
    EN: ({ code, date }) =>
      `${code} was to end on ${date}, when trading was halted. Give the exchange's decision on it: a new lastTradingDay, in terms or in the reference data.`,
    RU: ({ code, date }) =>
      `Последний день заключения ${code} приходился на ${date}, но торги в этот день не проводились. Укажите решение биржи: новый lastTradingDay в terms или в справочных данных.`,
  },
);

export const movedToNext = defineReason(
  'TRADES_MOVED_TO_NEXT_DAY',
  { date: 'date', next: 'date' },
  {
    EN: ({ date, next }) =>
      `${date} is not a trading day. Its trades belong to the next one, ${next}.`,
    RU: ({ date, next }) =>
      `${date} — неторговый день. Его сделки отнесены к следующему торговому дню, ${next}.`,
  },
);

export const expired = defineReason(
  'CONTRACT_NOT_TRADED_AFTER',
  { code: 'text', end: 'date', date: 'date' },
  {
    EN: ({ code, end, date }) =>
      `${code} is not traded after ${end}, and the date is ${date}. Check the date and the code.`,
    RU: ({ code, end, date }) =>
      `Контракт ${code} не торгуется после ${end}, а указана дата ${date}. Проверьте дату и код.`,
  },
);

export const closed = defineReason(
  'NOT_A_TRADING_DAY',
  { date: 'date', next: 'date' },
  {
    EN: ({ date, next }) => `${date} is not a trading day. The next one is ${next}.`,
    RU: ({ date, next }) => `${date} — неторговый день. Следующий торговый день — ${next}.`,
  },
);

export const dueTooEarly = defineReason(
  'DUE_DATE_BEFORE_OBLIGATION',
  { code: 'text', dueDate: 'date', date: 'date' },
  {
    EN: ({ code, dueDate, date }) =>
      `The settlement date of ${code}, ${dueDate}, is before ${date}, when the obligation arises. Give a later one.`,
    RU: ({ code, dueDate, date }) =>
      `Дата расчётов по ${code} (${dueDate}) раньше дня, когда возникает обязательство (${date}). Укажите более позднюю дату.`,
  },
);

export const longBefore = defineReason(
  'DATE_LONG_BEFORE_CONTRACT',
  { code: 'text', date: 'date', end: 'date' },
  {
    EN: ({ code, date, end }) =>
      `${code} is traded until ${end}, and is unlikely to have been listed by ${date}. Check the year in the date and in the code.`,
    RU: ({ code, date, end }) =>
      `Контракт ${code} торгуется до ${end} и вряд ли уже существовал ${date}. Проверьте год в дате и в коде.`,
  },
);
