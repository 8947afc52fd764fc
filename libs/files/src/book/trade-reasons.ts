import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const sideAgainstSign = defineReason(
  'SIDE_CONTRADICTS_SIGN',
  { quantity: 'count' },
  {
    EN: ({ quantity }) =>
      `The side is a purchase, but the quantity ${quantity} is that of a sale. With a side, give a quantity above zero.`,
    RU: ({ quantity }) =>
      `Указана покупка, но количество ${quantity} означает продажу. Если направление задано, количество должно быть больше нуля.`,
  },
);

export const salesSignedUnevenly = definePhrase('SALES_SIGNED_UNEVENLY', {
  EN: 'Some sales in this table have a minus and some do not, so a minus may cancel a trade. Write all the sales one way, and remove cancelled trades.',
  RU: 'У одних продаж в таблице количество с минусом, у других — без, так что минус может означать сторно. Запишите все продажи одинаково, а отменённые сделки удалите.',
});

export const noSides = definePhrase('SIDES_NOT_FOUND', {
  EN: 'No column tells purchases from sales, and no quantity is negative. Name that column Операция, or add it.',
  RU: 'Нет столбца, который отличает покупки от продаж, и нет отрицательных количеств. Назовите такой столбец «Операция» или добавьте его.',
});

export const allPurchases = definePhrase('SIDES_ALL_PURCHASES', {
  EN: 'The table has no column Операция and no negative quantity, so every trade was read as a purchase.',
  RU: 'В таблице нет столбца «Операция» и нет отрицательных количеств, поэтому все сделки прочитаны как покупки.',
});

export const eveningAssumed = defineReason(
  'EVENING_TRADE_DAY_ASSUMED',
  { before: 'date' },
  {
    EN: ({ before }) =>
      `Before ${before} a trade from 19:00 belonged to the next trading day. «Дата торгов» is taken to be that day already, so evening trades were not moved. That QUIK means it so is not confirmed: if it is the calendar date, name the column «Дата сделки».`,
    RU: ({ before }) =>
      `До ${before} сделки с 19:00 относились к следующему торговому дню. Принято, что «Дата торгов» — уже этот день, и вечерние сделки не перенесены. Что QUIK понимает её так же, не подтверждено: если это календарная дата, назовите столбец «Дата сделки».`,
  },
);

export const idsDamaged = defineReason(
  'TRADE_NUMBERS_DAMAGED',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} is a trade's number that Excel has cut to 15 digits. Such numbers were dropped, so a trade that is also in another file cannot be known by them. To keep them, import the column as Text.`,
    RU: ({ value }) =>
      `${value} — номер сделки, в котором Excel оставил только 15 цифр. Такие номера отброшены, и по ним нельзя узнать сделку, попавшую в два файла. Чтобы сохранить номера, импортируйте столбец как текст.`,
  },
);

export const cancelled = defineReason(
  'TRADE_MARKED_CANCELLED',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `The row is marked ${value}. Remove it if the trade was cancelled, or else clear that cell.`,
    RU: ({ value }) =>
      `У строки есть пометка ${value}. Если сделка отменена, удалите строку, а иначе очистите эту ячейку.`,
  },
);
