import { countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const dayHasNoCode = defineReason(
  'DAY_HAS_NO_SERIES',
  { date: 'date', cause: ['SIXTH', 'CLOSED'] },
  {
    EN: ({ date, cause }) =>
      `${date} has no series: it is ${cause === 'SIXTH' ? 'a sixth trading day or in a sixth week' : 'not a trading day'}, which no code can name.`,
    RU: ({ date, cause }) =>
      `На ${date} серии нет: это ${cause === 'SIXTH' ? 'шестой торговый день недели или день шестой недели месяца' : 'неторговый день'}, и в коде его указать нельзя.`,
  },
);

export const givenDayClosed = defineReason(
  'SERIES_DAY_CLOSED',
  { date: 'date' },
  {
    EN: ({ date }) => `${date} is not a trading day by the calendar. It was followed.`,
    RU: ({ date }) => `По календарю ${date} — неторговый день. Дата принята как указана.`,
  },
);

export const monthsUnknown = defineReason(
  'SERIES_DATES_UNKNOWN',
  { asset: 'text', month: 'month', more: 'count' },
  {
    EN: ({ asset, month, more }) =>
      `No rule or list gives the last trading days of ${asset} options in ${month}${more > 0 ? ` and ${more} more of the months asked for` : ''}. Give the exchange's dates as lastTradingDays, or put them in the reference data.`,
    RU: ({ asset, month, more }) =>
      `Ни правило, ни список не дают последних дней заключения опционов на ${asset} за ${month}${more > 0 ? ` и ещё за ${countedRu(more, 'месяц', 'месяца', 'месяцев')} периода` : ''}. Укажите даты биржи в lastTradingDays или внесите их в справочные данные.`,
  },
);

export const mainSeriesUnknown = defineReason(
  'MAIN_SERIES_DATE_UNKNOWN',
  { asset: 'text', month: 'month' },
  {
    EN: ({ asset, month }) =>
      `No rule or list gives the last trading day of the main series of ${asset} in ${month}, so only the weeklies are listed. Put the exchange's date in the reference data.`,
    RU: ({ asset, month }) =>
      `Ни правило, ни список не дают последнего дня заключения основной серии ${asset} за ${month}, поэтому перечислены только недельные серии. Внесите дату биржи в справочные данные.`,
  },
);

export const tooManyDates = defineReason(
  'TOO_MANY_LAST_TRADING_DAYS',
  { count: 'count', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `There are ${count} dates, and the limit is ${limit}. Ask for them in parts.`,
    RU: ({ count, limit }) =>
      `Число дат — ${count}, а допустимо не более ${limit}. Запросите их по частям.`,
  },
);

export const familyAssumed = defineReason(
  'FAMILY_ASSUMED',
  { asset: 'text', family: 'text', other: 'text' },
  {
    EN: ({ asset, family, other }) =>
      `These are the options on ${asset} futures, of the family ${family}. For the upfront options on ${asset} itself, give the family ${other}.`,
    RU: ({ asset, family, other }) =>
      `Перечислены опционы на фьючерсы ${asset} (семейство ${family}). Чтобы получить премиальные опционы на сам актив ${asset}, укажите family ${other}.`,
  },
);

export const familyOfFuture = defineReason(
  'FAMILY_NOT_OF_FUTURE',
  { future: 'text', family: 'text' },
  {
    EN: ({ future, family }) =>
      `Options on the future ${future} belong to ${family}. Give that family, or none.`,
    RU: ({ future, family }) =>
      `Опционы на фьючерс ${future} относятся к семейству ${family}. Укажите его или не заполняйте family.`,
  },
);

export const noneOnFuture = defineReason(
  'NO_SERIES_ON_FUTURE',
  { future: 'text' },
  {
    EN: ({ future }) =>
      `No series of this period is on ${future}. Check the period and the future's month, or give the asset alone.`,
    RU: ({ future }) =>
      `В этом периоде нет серий на фьючерс ${future}. Проверьте период и месяц фьючерса или укажите только базисный актив.`,
  },
);

export const noDayInPeriod = definePhrase('NO_GIVEN_DAY_IN_PERIOD', {
  EN: 'None of lastTradingDays lies in the period, so there are no series. Leave the list out to follow the rules.',
  RU: 'Ни одна дата из lastTradingDays не попадает в период, поэтому серий нет. Чтобы получить серии по правилам, не передавайте этот список.',
});

export const noSuchCycle = defineReason(
  'NO_SERIES_OF_CYCLES',
  { asset: 'text', cycles: 'texts' },
  {
    EN: ({ asset, cycles }) =>
      `The series of ${asset} are ${cycles.join(', ')}, and cycles names none of these. Leave it out to get them all.`,
    RU: ({ asset, cycles }) =>
      `Серии ${asset} бывают только такими: ${cycles.join(', ')}, а в cycles нет ни одного из этих значений. Чтобы получить все серии, не передавайте cycles.`,
  },
);
