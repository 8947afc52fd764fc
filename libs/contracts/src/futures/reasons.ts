import { defineReason } from 'kopeck/internal/outcome';

export const perpetual = defineReason(
  'PERPETUAL_FUTURE',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} is a perpetual future. Its margin includes funding, which Kopeck does not compute. Leave it out.`,
    RU: ({ code }) =>
      `${code} — вечный фьючерс. В его вариационную маржу входит фандинг, который Kopeck не рассчитывает. Исключите этот контракт.`,
  },
);

export const spread = defineReason(
  'CALENDAR_SPREAD',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} is a calendar spread, which has no position or margin of its own. Give the trade in each of its two futures.`,
    RU: ({ code }) =>
      `${code} — календарный спред: собственной позиции и вариационной маржи у него нет. Укажите сделки по каждому из двух его фьючерсов.`,
  },
);

export const monthMissing = defineReason(
  'FUTURE_MONTH_MISSING',
  { name: 'text', asset: 'text' },
  {
    EN: ({ name, asset }) =>
      `${name} names an asset, not one of its futures. A future is named with its month and year, as in ${asset}-12.26.`,
    RU: ({ name, asset }) =>
      `${name} — код базисного актива, а не отдельного фьючерса. Фьючерс указывается с месяцем и годом, например ${asset}-12.26.`,
  },
);

export const typeAfterFuture = defineReason(
  'OPTION_TYPE_AFTER_FUTURE',
  { code: 'input' },
  {
    EN: ({ code }) =>
      `${code} was read as a future, although the word after it is an option's. For an option on that future, give the option's own code.`,
    RU: ({ code }) =>
      `Текст ${code} прочитан как фьючерс, хотя после кода указан тип опциона. Если имелся в виду опцион на этот фьючерс, укажите код самого опциона.`,
  },
);

export const notQuarterly = defineReason(
  'FUTURE_NOT_QUARTERLY',
  { code: 'text', asset: 'text' },
  {
    EN: ({ code, asset }) =>
      `Futures on ${asset} were seen only for March, June, September and December. Check the month of ${code}.`,
    RU: ({ code, asset }) =>
      `Фьючерсы на ${asset} встречались только с исполнением в марте, июне, сентябре и декабре. Проверьте месяц в коде ${code}.`,
  },
);

export const dateEstimated = defineReason(
  'FUTURE_EXPIRY_ESTIMATED',
  { code: 'text', date: 'date' },
  {
    EN: ({ code, date }) =>
      `The last trading day of ${code}, ${date}, is an estimate. Check it against the exchange's list.`,
    RU: ({ code, date }) =>
      `Последний день заключения ${code} (${date}) определён приблизительно. Сверьте его со списком биржи.`,
  },
);

export const termsAssumed = defineReason(
  'FUTURE_TERMS_ASSUMED',
  { code: 'text', minStep: 'decimal', stepValue: 'decimal', currency: 'text', since: 'count' },
  {
    EN: ({ code, minStep, stepValue, currency, since }) =>
      `${code} was taken to have a step of ${minStep}, worth ${stepValue} ${currency}. The asset's terms are confirmed only from ${since}. Give terms if they were others.`,
    RU: ({ code, minStep, stepValue, currency, since }) =>
      `Для ${code} принят минимальный шаг цены ${minStep} стоимостью ${stepValue} ${currency}. Параметры этого актива подтверждены только с ${since} года. Если они были другими, укажите их в terms.`,
  },
);

export const marginOfRateFuture = defineReason(
  'INTEREST_RATE_FUTURE_MARGIN',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} is an interest-rate future, whose margin the exchange works out in another way. The usual formula was used with the terms given, so check the amounts against your broker's.`,
    RU: ({ code }) =>
      `${code} — фьючерс на процентную ставку, и биржа рассчитывает вариационную маржу по нему иначе. Применена обычная формула с указанными параметрами, поэтому сверьте суммы с отчётом брокера.`,
  },
);
