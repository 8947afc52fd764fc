import { countedEn, countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const PREMIUM_PER_CONTRACT_STEP = definePhrase('PREMIUM_PER_CONTRACT', {
  EN: 'Premium per contract',
  RU: 'Премия по одному контракту',
});

export const DAY_PREMIUM_STEP = definePhrase('PREMIUM_OF_DAY', {
  EN: "The day's premium",
  RU: 'Премия за день',
});

export const premiumOnTrade = defineReason(
  'PREMIUM_ON_TRADE',
  { count: 'count', side: ['BUY', 'SELL'], price: 'decimal' },
  {
    EN: ({ count, side, price }) =>
      `Premium on ${countedEn(count, 'contract')} ${side === 'BUY' ? 'bought' : 'sold'} at ${price}`,
    RU: ({ count, side, price }) =>
      `Премия по ${countedRu(count, 'контракту', 'контрактам', 'контрактам')}: ${side === 'BUY' ? 'покупка' : 'продажа'} по цене ${price}`,
  },
);

export const premiumDatePassed = defineReason(
  'PREMIUM_DATE_BEFORE_TRADE',
  { premiumDueDate: 'date', date: 'date' },
  {
    EN: ({ premiumDueDate, date }) =>
      `premiumDueDate, ${premiumDueDate}, is not after the trade of ${date}, so the premium is due as usual. Check the date.`,
    RU: ({ premiumDueDate, date }) =>
      `Дата в поле premiumDueDate (${premiumDueDate}) не позже дня сделки (${date}), поэтому премия уплачивается в обычный срок. Проверьте дату.`,
  },
);
