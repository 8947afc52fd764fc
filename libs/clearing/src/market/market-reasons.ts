import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const twoValues = defineReason(
  'QUOTES_CONFLICT',
  { field: ['price', 'rate'], name: 'text', date: 'date', first: 'decimal', value: 'decimal' },
  {
    EN: ({ field, name, date, first, value }) =>
      `Another row gives the ${field} of ${name} on ${date} as ${first}, and this one as ${value}. Keep one.`,
    RU: ({ field, name, date, first, value }) =>
      `В другой строке ${field === 'price' ? 'цена' : 'курс'} ${name} на ${date} — ${first}, а в этой — ${value}. Оставьте одно значение.`,
  },
);

export const RATE_OF_ROUBLE = definePhrase('RATE_OF_ROUBLE', {
  EN: 'A rate is roubles for one unit of another currency. Give that currency in place of RUB.',
  RU: 'Курс — это число рублей за единицу другой валюты. Укажите эту валюту вместо RUB.',
});
