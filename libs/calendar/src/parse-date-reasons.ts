import { defineReason } from 'kopeck/internal/outcome';

const VALUE = { value: 'input' } as const;

export const notADate = defineReason('NOT_A_DATE', VALUE, {
  EN: ({ value }) => `${value} is not a date. Write YYYY-MM-DD or DD.MM.YYYY.`,
  RU: ({ value }) => `${value} — не дата. Укажите её в виде ДД.ММ.ГГГГ или ГГГГ-ММ-ДД.`,
});

export const eitherFirst = defineReason('DATE_ORDER_AMBIGUOUS', VALUE, {
  EN: ({ value }) =>
    `${value} is ambiguous: some write the day first this way, and some the month. Write YYYY-MM-DD or DD.MM.YYYY.`,
  RU: ({ value }) =>
    `Дата ${value} неоднозначна: в такой записи одни ставят первым день, а другие — месяц. Укажите её в виде ДД.ММ.ГГГГ или ГГГГ-ММ-ДД.`,
});

export const otherDayInMoscow = defineReason('DATE_DIFFERS_IN_MOSCOW', VALUE, {
  EN: ({ value }) =>
    `${value} is ambiguous: in Moscow that moment falls on another day. Give the trading day, with no time.`,
  RU: ({ value }) =>
    `Дата ${value} неоднозначна: по московскому времени это другой день. Укажите торговый день без времени.`,
});

export const eveningSession = defineReason('DATE_IN_EVENING_SESSION', VALUE, {
  EN: ({ value }) =>
    `${value} is ambiguous: at that time the evening session, from 19:00 in Moscow, belonged to the next trading day. Give the trading day, with no time.`,
  RU: ({ value }) =>
    `Дата ${value} неоднозначна: вечерняя сессия, с 19:00 по московскому времени, тогда относилась к следующему торговому дню. Укажите торговый день без времени.`,
});

export const outsideCalendar = defineReason(
  'DATE_OUTSIDE_CALENDAR',
  { ...VALUE, first: 'count', last: 'count' },
  {
    EN: ({ value, first, last }) =>
      `${value} is outside the trading calendar, which covers ${first} to ${last}.`,
    RU: ({ value, first, last }) =>
      `Дата ${value} выходит за пределы торгового календаря: он охватывает годы с ${first} по ${last}.`,
  },
);

export const noSuchDay = defineReason('DATE_DOES_NOT_EXIST', VALUE, {
  EN: ({ value }) => `${value} does not exist. Check the day and the month.`,
  RU: ({ value }) => `Даты ${value} не существует. Проверьте день и месяц.`,
});

export const periodReversed = defineReason(
  'PERIOD_REVERSED',
  { from: 'date', to: 'date' },
  {
    EN: ({ from, to }) => `The period ends on ${to}, before it starts on ${from}.`,
    RU: ({ from, to }) => `Конец периода (${to}) раньше его начала (${from}).`,
  },
);

export const periodTooLong = defineReason(
  'PERIOD_TOO_LONG',
  { days: 'count', limit: 'count' },
  {
    EN: ({ days, limit }) =>
      `The period has ${days} days, and the limit is ${limit}. Ask for it in parts.`,
    RU: ({ days, limit }) =>
      `Число дней в периоде — ${days}, а предел — ${limit}. Запросите его по частям.`,
  },
);
