import { defineReason } from 'kopeck/internal/outcome';

export const shortCodeUnknown = defineReason(
  'SHORT_CODE_UNKNOWN',
  { shortCode: 'input', kind: ['FUTURE', 'SECURITY'] },
  {
    EN: ({ shortCode, kind }) =>
      `The code starts with ${shortCode}, which is the short code of no known ${kind.toLowerCase()}. Use the long code, or add the asset to the reference data.`,
    RU: ({ shortCode, kind }) =>
      `Код начинается с ${shortCode}, но среди базисных активов ${kind === 'FUTURE' ? 'фьючерсов' : 'премиальных опционов'} такого краткого кода нет. Укажите полный код или добавьте актив в справочные данные.`,
  },
);

export const shortCodeAssumed = defineReason(
  'SHORT_CODE_ASSUMED',
  { shortCode: 'text', asset: 'text' },
  {
    EN: ({ shortCode, asset }) =>
      `The short codes of upfront options on ${asset} were taken to start with ${shortCode}, although no such listing was seen. Check the asset.`,
    RU: ({ shortCode, asset }) =>
      `Принято, что краткие коды премиальных опционов на ${asset} начинаются с ${shortCode}, хотя в списках биржи такие коды не встречались. Проверьте базисный актив.`,
  },
);

export const fourThursdays = defineReason(
  'EXPECTED_ONE_OF_FOUR_WEEKS',
  { month: 'month' },
  {
    EN: ({ month }) => `A to D or nothing, as ${month} has four Thursdays`,
    RU: ({ month }) => `буква от A до D или ничего, так как на ${month} приходится четыре четверга`,
  },
);

export const dayInCalendar = defineReason(
  'EXPECTED_DAY_IN_CALENDAR',
  { year: 'count' },
  {
    EN: ({ year }) => `a day in ${year} or later, when the trading calendar begins`,
    RU: ({ year }) => `дата не ранее ${year} года, с которого начинается торговый календарь`,
  },
);

export const codeEndsOnClosedDay = defineReason(
  'CODE_ENDS_ON_CLOSED_DAY',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `The code ends on ${date}, which is not a trading day by the calendar. The code was followed.`,
    RU: ({ date }) =>
      `Согласно коду, последний день заключения контракта — ${date}, но по календарю это неторговый день. Принята дата из кода.`,
  },
);

export const codeEndsAfterMonth = defineReason(
  'CODE_ENDS_AFTER_FUTURES_MONTH',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `The code ends on ${date}, after the month of its future. The code was followed.`,
    RU: ({ date }) =>
      `Согласно коду, последний день заключения контракта — ${date}, то есть позже месяца исполнения фьючерса. Принята дата из кода.`,
  },
);

export const datesEstimated = defineReason(
  'EXPIRY_ESTIMATED',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `The last trading days of ${asset} options are estimated for this period. Check them against the exchange's list.`,
    RU: ({ asset }) =>
      `Последние дни заключения опционов на ${asset} в этом периоде определены приблизительно. Сверьте их со списком биржи.`,
  },
);

export const futureAssumed = defineReason(
  'FUTURE_OF_SERIES_ASSUMED',
  { date: 'date', future: 'text' },
  {
    EN: ({ date, future }) =>
      `The future of the series of ${date} was taken to be ${future}. If it is another, give the underlying.`,
    RU: ({ date, future }) =>
      `Базисным активом серии с последним днём заключения ${date} принят фьючерс ${future}. Если это другой фьючерс, укажите underlying.`,
  },
);
