import { countedEn, countedRu, defineReason } from 'kopeck/internal/outcome';

const NOT_FIRM = { code: 'text', date: 'date', estimate: 'dates' } as const;

export const expiryNotFirm = defineReason('EXPIRY_NOT_FIRM', NOT_FIRM, {
  EN: ({ code, date, estimate: [estimate] }) =>
    `The last trading day of ${code} ${estimate ? `is only an estimate, ${estimate}` : 'is not known'}, and on ${date} the book may have reached it. Use the long code, or give its lastTradingDay in terms.`,
  RU: ({ code, date, estimate: [estimate] }) =>
    `Последний день заключения ${code} ${estimate ? `известен лишь приблизительно (${estimate})` : 'неизвестен'} и к ${date} мог уже наступить. Укажите полный код или задайте lastTradingDay в условиях.`,
});

export const pricesStop = defineReason('FUTURE_PRICES_STOP', NOT_FIRM, {
  EN: ({ code, date, estimate: [estimate] }) =>
    `There is no price for ${code} from ${date} on, and its last trading day ${estimate ? `is only an estimate, ${estimate}` : 'is not known'}. If it has ended, give its lastTradingDay in terms. If not, give its prices.`,
  RU: ({ code, date, estimate: [estimate] }) =>
    `С ${date} нет цен ${code}, а его последний день заключения ${estimate ? `известен лишь приблизительно (${estimate})` : 'неизвестен'}. Если фьючерс исполнен, задайте lastTradingDay в условиях, а если нет — добавьте цены.`,
});

export const carriedNearEnd = defineReason(
  'FUTURE_CARRIED_NEAR_END',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} was left open, but it is near its end and its last trading day is not firm. If it has ended, give its lastTradingDay in terms.`,
    RU: ({ code }) =>
      `Позиция в ${code} оставлена открытой, но срок фьючерса истекает, а точный последний день заключения неизвестен. Если фьючерс исполнен, задайте lastTradingDay в условиях.`,
  },
);

export const sharesLeftOut = defineReason(
  'SHARE_DELIVERY_LEFT_OUT',
  { code: 'text', date: 'date' },
  {
    EN: ({ code, date }) =>
      `${code} was held to its end on ${date}. The shares that it delivers, and the payment for them, are not in the statement.`,
    RU: ({ code, date }) =>
      `Позиция в ${code} оставалась открытой в последний день заключения, ${date}. Поставка акций и их оплата в выписку не входят.`,
  },
);

export const positionTooLarge = defineReason(
  'POSITION_TOO_LARGE',
  { account: 'input', code: 'text', limit: 'count' },
  {
    EN: ({ account, code, limit }) =>
      `The position of ${account} in ${code} passes ${countedEn(limit, 'contract')}. Check its quantities.`,
    RU: ({ account, code, limit }) =>
      `Позиция счёта ${account} в ${code} больше предела (${countedRu(limit, 'контракт', 'контракта', 'контрактов')}). Проверьте количества.`,
  },
);

export const factorLeavesFraction = defineReason(
  'POSITION_NOT_WHOLE',
  { account: 'input', code: 'text', date: 'date', quantity: 'count', factor: 'decimal' },
  {
    EN: ({ account, code, date, quantity, factor }) =>
      `On ${date} the position of ${account} in ${code}, ${quantity}, is multiplied by ${factor}, which gives no whole number. Check the factor, or cut the period there and give the new positions.`,
    RU: ({ account, code, date, quantity, factor }) =>
      `${date} позиция счёта ${account} в ${code} (${quantity}) умножается на ${factor}, и целого числа не получается. Проверьте коэффициент или разделите период на этой дате и укажите новые позиции.`,
  },
);

const DELIVERY = { code: 'text', future: 'text', date: 'date' } as const;

export const futureHasEnded = defineReason('DELIVERED_FUTURE_ENDED', DELIVERY, {
  EN: ({ code, future, date }) =>
    `${code} delivers ${future} on ${date}, when that future has ended. Check the code, or give the underlying or the future's lastTradingDay in terms.`,
  RU: ({ code, future, date }) =>
    `По ${code} фьючерс ${future} поставляется ${date}, когда он уже исполнен. Проверьте код или задайте в условиях underlying либо lastTradingDay фьючерса.`,
});

export const deliveryAlsoTraded = defineReason('DELIVERY_ALSO_A_TRADE', DELIVERY, {
  EN: ({ code, future, date }) =>
    `A trade in ${future} on ${date} has the price and the quantity that ${code} delivers, and both were counted. If the broker lists the delivery as a trade, remove that row.`,
  RU: ({ code, future, date }) =>
    `Сделка с ${future} за ${date} по цене и количеству совпадает с поставкой по ${code}, и учтены обе. Если брокер показывает поставку как сделку, уберите эту строку.`,
});

export const deliveryLeftOut = defineReason('DELIVERY_NOT_MARGINED', DELIVERY, {
  EN: ({ code, future, date }) =>
    `The book holds ${future}, but the futures that ${code} delivers on ${date} were not added to it. Set marginDeliveries to add them.`,
  RU: ({ code, future, date }) =>
    `В портфеле есть ${future}, но фьючерсы, поставленные ${date} по ${code}, в него не добавлены. Чтобы учесть их, включите marginDeliveries.`,
});

export const pricedAfterEnd = defineReason(
  'FUTURE_PRICED_AFTER_END',
  { code: 'text', date: 'date', later: 'date' },
  {
    EN: ({ code, date, later }) =>
      `The position in ${code} was closed on ${date}, as its last trading day, but the future still has a price on ${later}. Check its lastTradingDay, and the code in the prices.`,
    RU: ({ code, date, later }) =>
      `Позиция по ${code} закрыта ${date}, в последний день заключения, но у фьючерса есть цена и на ${later}. Проверьте lastTradingDay и код в списке цен.`,
  },
);
