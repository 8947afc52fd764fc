import { defineReason } from 'kopeck/internal/outcome';

export const sameSeries = defineReason(
  'LISTED_DATES_ARE_ONE_SERIES',
  { asset: 'text', date: 'date', other: 'date', cycle: ['MONTHLY', 'WEEKLY'] },
  {
    EN: ({ asset, date, other, cycle }) =>
      `${date} and ${other} would be the same ${cycle.toLowerCase()} series of ${asset}. Remove one, or give each its cycle.`,
    RU: ({ asset, date, other, cycle }) =>
      `Даты ${date} и ${other} пришлись бы на одну и ту же ${cycle === 'WEEKLY' ? 'недельную' : 'месячную'} серию ${asset}. Уберите одну из них или укажите для каждой cycle.`,
  },
);

export const listedTwice = defineReason(
  'DATE_LISTED_TWICE',
  { asset: 'text', date: 'date' },
  {
    EN: ({ asset, date }) =>
      `${date} is listed twice for ${asset}, with different values. Keep one row.`,
    RU: ({ asset, date }) =>
      `Дата ${date} указана для ${asset} дважды, с разными значениями. Оставьте одну строку.`,
  },
);

export const hasNoList = defineReason(
  'FAMILY_HAS_NO_LIST',
  { family: 'text' },
  {
    EN: ({ family }) =>
      `The code of a ${family} option tells its day. To move one, add a decision.`,
    RU: ({ family }) =>
      `Последний день заключения опциона семейства ${family} следует из его кода. Чтобы перенести этот день, добавьте решение биржи.`,
  },
);

export const dayClosed = defineReason(
  'LISTED_DAY_CLOSED',
  { date: 'date' },
  {
    EN: ({ date }) => `${date} is not a trading day. Correct it, or open the day in the calendar.`,
    RU: ({ date }) =>
      `${date} — неторговый день. Исправьте дату или отметьте этот день в календаре как торговый.`,
  },
);

export const otherAsset = defineReason(
  'LISTED_FUTURE_OF_OTHER_ASSET',
  { underlying: 'input', asset: 'text' },
  {
    EN: ({ underlying, asset }) =>
      `${underlying} is not of the asset ${asset}. Correct one of them.`,
    RU: ({ underlying, asset }) =>
      `${underlying} не относится к активу ${asset}. Исправьте одно из двух значений.`,
  },
);

export const endsEarlier = defineReason(
  'LISTED_FUTURE_ENDS_EARLIER',
  { underlying: 'input', date: 'date' },
  {
    EN: ({ underlying, date }) => `${underlying} ends before ${date}. Correct one of them.`,
    RU: ({ underlying, date }) =>
      `Фьючерс ${underlying} исполняется раньше ${date}. Исправьте одно из двух значений.`,
  },
);
