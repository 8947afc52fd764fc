import { defineReason } from 'kopeck/internal/outcome';

export const tableRepeated = defineReason(
  'TABLE_REPEATED',
  { other: 'phrase' },
  {
    EN: ({ other }) => `The table has the same rows as another (${other}), and was counted once.`,
    RU: ({ other }) => `Таблица повторяет другую (${other}) и учтена один раз.`,
  },
);

export const idReused = defineReason(
  'TRADE_NUMBER_REUSED',
  { id: 'input', other: 'phrase' },
  {
    EN: ({ id, other }) =>
      `The number ${id} is also that of a different trade (${other}). Correct one of the two.`,
    RU: ({ id, other }) =>
      `Под номером ${id} уже есть другая сделка (${other}). Исправьте одну из двух.`,
  },
);

export const tradeRepeated = defineReason(
  'TRADE_COUNTED_ONCE',
  { id: 'input', other: 'phrase' },
  {
    EN: ({ id, other }) =>
      `The trade ${id} is in this table twice (also ${other}), and was counted once. If these are two trades, give each its own number.`,
    RU: ({ id, other }) =>
      `Сделка ${id} встречается в таблице дважды (см. также ${other}) и учтена один раз. Если это две сделки, дайте каждой свой номер.`,
  },
);

export const tradesOverlap = defineReason(
  'TRADES_OVERLAP',
  { other: 'phrase' },
  {
    EN: ({ other }) =>
      `The same trade, at the same time, is in another table (${other}), with no number to tell whether they are one. Remove the overlap, or add the trades' numbers.`,
    RU: ({ other }) =>
      `Такая же сделка с тем же временем есть в другой таблице (${other}), а без номера нельзя понять, одна ли это сделка. Уберите повтор или добавьте номера сделок.`,
  },
);

export const rowsOverlap = defineReason(
  'ROWS_OVERLAP',
  { other: 'phrase', rows: 'count' },
  {
    EN: ({ other, rows }) =>
      `Another table has a row like this one (${other}), and the two were added up. If the files overlap, remove the repeats. Rows like it in this table: ${rows}.`,
    RU: ({ other, rows }) =>
      `Такая же строка есть в другой таблице (${other}), и обе учтены. Если файлы перекрываются, уберите повторы. Таких строк в этой таблице: ${rows}.`,
  },
);
