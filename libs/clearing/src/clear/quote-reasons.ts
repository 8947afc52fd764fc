import { defineReason } from 'kopeck/internal/outcome';

const CONTRACT_DAY = { code: 'text', date: 'date' } as const;

export const noSettlementPrice = defineReason('SETTLEMENT_PRICE_MISSING', CONTRACT_DAY, {
  EN: ({ code, date }) =>
    `There is no settlement price for ${code} on ${date}, when a position in it is open at the close. Give it.`,
  RU: ({ code, date }) =>
    `Нет расчётной цены ${code} на ${date}, а позиция на конец этого дня открыта. Укажите цену.`,
});

export const noOpeningPrice = defineReason('OPENING_PRICE_MISSING', CONTRACT_DAY, {
  EN: ({ code, date }) =>
    `The margin on ${code} starts from its last settlement price before the period, that of ${date}. Give it with the position.`,
  RU: ({ code, date }) =>
    `Вариационная маржа по ${code} считается от последней расчётной цены до начала периода — на ${date}. Укажите её вместе с позицией.`,
});

export const noUnderlyingPrice = defineReason(
  'UNDERLYING_PRICE_MISSING',
  { underlying: 'text', date: 'date' },
  {
    EN: ({ underlying, date }) =>
      `There is no price for ${underlying} on ${date}, when options on it expire. Give it.`,
    RU: ({ underlying, date }) =>
      `Нет цены базисного актива ${underlying} на ${date}, день исполнения опционов на него. Укажите цену.`,
  },
);

export const openingPriceDiffers = defineReason(
  'OPENING_PRICE_DIFFERS',
  { ...CONTRACT_DAY, price: 'decimal', listed: 'decimal' },
  {
    EN: ({ code, date, price, listed }) =>
      `The position in ${code} was margined from ${price}, as its row says, but the settlement price of ${date} is given as ${listed}. The row should have that price, not the price at which the position was opened.`,
    RU: ({ code, date, price, listed }) =>
      `Вариационная маржа по позиции в ${code} рассчитана от цены ${price} из её строки, но расчётная цена на ${date} указана как ${listed}. В строке позиции нужна именно расчётная цена, а не цена открытия.`,
  },
);

export const priceFar = defineReason(
  'PRICE_FAR_FROM_SETTLEMENT',
  { ...CONTRACT_DAY, price: 'decimal', settlementPrice: 'decimal' },
  {
    EN: ({ code, date, price, settlementPrice }) =>
      `On ${date} ${code} is marked from ${price} to ${settlementPrice}, which is an unlikely move. Check that both are in the exchange's points, and that neither stands for a price that is missing.`,
    RU: ({ code, date, price, settlementPrice }) =>
      `${date} контракт ${code} переоценён с ${price} до ${settlementPrice}, а такое движение маловероятно. Проверьте, что обе цены даны в биржевых пунктах и ни одна не стоит на месте отсутствующей.`,
  },
);

const IGNORED = { count: 'count', first: 'text' } as const;

export const namelessIgnored = defineReason('NAMELESS_PRICES_IGNORED', IGNORED, {
  EN: ({ count, first }) =>
    `Price rows that name nothing readable were ignored, as none was needed. There are ${count}, the first at ${first}.`,
  RU: ({ count, first }) =>
    `Строки цен с нераспознанным кодом пропущены, так как ни одна не понадобилась. Всего их ${count}, первая — ${first}.`,
});

export const unreadableIgnored = defineReason('UNREADABLE_QUOTES_IGNORED', IGNORED, {
  EN: ({ count, first }) =>
    `Prices and rates that cannot be read were ignored, as none was needed. There are ${count}, the first at ${first}.`,
  RU: ({ count, first }) =>
    `Нечитаемые цены и курсы пропущены, так как ни одно значение не понадобилось. Всего их ${count}, первое — ${first}.`,
});
