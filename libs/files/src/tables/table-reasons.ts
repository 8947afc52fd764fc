import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const quoteNotClosed = definePhrase('ROW_QUOTE_NOT_CLOSED', {
  EN: 'A quote is opened and never closed. Close or remove it.',
  RU: 'Кавычка открыта и не закрыта. Закройте или удалите её.',
});

export const quoteTakesRows = definePhrase('ROW_QUOTE_TAKES_ROWS', {
  EN: 'A quote opened here takes in the rows below. Close it on this line.',
  RU: 'Открытая здесь кавычка захватывает следующие строки. Закройте её в этой строке.',
});

export const dataAboveHeader = defineReason(
  'ROW_ABOVE_HEADER',
  { headerLine: 'count' },
  {
    EN: ({ headerLine }) =>
      `This looks like data, but the header is on line ${headerLine}. Move it below the header or, if it is a title, remove it.`,
    RU: ({ headerLine }) =>
      `Строка похожа на данные, но заголовки столбцов стоят ниже, в строке ${headerLine}. Перенесите её под заголовки, а если это название таблицы — удалите.`,
  },
);

export const numberSplit = defineReason(
  'ROW_NUMBER_SPLIT',
  { value: 'input', width: 'count' },
  {
    EN: ({ value, width }) =>
      `${value} may be one value with a decimal comma, but commas separate this file's cells. Write a decimal point, or quote each value with a comma, and give the row ${width} cells.`,
    RU: ({ value, width }) =>
      `${value} может быть одним числом с десятичной запятой, но в этом файле запятая разделяет ячейки. Поставьте десятичную точку или возьмите значения с запятой в кавычки. Ячеек в строке должно быть ${width}.`,
  },
);

export const cellUnderNoName = defineReason(
  'CELL_UNDER_NO_NAME',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} stands under no column name. Name the column, or quote a value that holds the separator.`,
    RU: ({ value }) =>
      `${value} стоит в столбце без заголовка. Озаглавьте столбец или возьмите в кавычки значение, в котором есть разделитель.`,
  },
);

export const cellEmpty = definePhrase('CELL_EMPTY', {
  EN: 'The cell is empty. Fill it, or remove the row.',
  RU: 'Ячейка пуста. Заполните её или удалите строку.',
});

export const tooManyFaults = defineReason(
  'TABLE_TOO_MANY_FAULTS',
  { limit: 'count' },
  {
    EN: ({ limit }) => `After ${limit} problems the table was read no further. Fix them first.`,
    RU: ({ limit }) =>
      `Ошибок набралось ${limit}, и дальше таблица не читалась. Сначала исправьте их.`,
  },
);

export const tooManyColumns = defineReason(
  'HEADER_TOO_WIDE',
  { count: 'count', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `The header runs to column ${count}, and the limit is ${limit}. Remove the columns that hold no data.`,
    RU: ({ count, limit }) =>
      `Заголовки доходят до столбца ${count} при пределе ${limit}. Удалите столбцы без данных.`,
  },
);

export const columnRepeated = defineReason(
  'COLUMN_REPEATED',
  { header: 'input', first: 'count' },
  {
    EN: ({ header, first }) => `${header} repeats column ${first}. Keep one of the two.`,
    RU: ({ header, first }) => `${header} повторяет столбец ${first}. Оставьте один из двух.`,
  },
);

export const columnMisspelt = defineReason(
  'COLUMN_MISSPELT',
  { header: 'input', isCyrillic: 'flag', meant: 'text' },
  {
    EN: ({ header, isCyrillic, meant }) =>
      `${header} ${isCyrillic ? 'has Cyrillic letters, and ' : ''}is not a column of this file. Did you mean ${meant}?`,
    RU: ({ header, isCyrillic, meant }) =>
      `Столбца ${header} в такой таблице нет${isCyrillic ? ' (в заголовке есть русские буквы)' : ''}. Возможно, имелся в виду ${meant}?`,
  },
);

export const columnUnknown = defineReason(
  'COLUMN_UNKNOWN',
  { header: 'input', known: 'texts' },
  {
    EN: ({ header, known }) =>
      `${header} is not a column of this file. Name it note if it is free text, or else one of ${known.join(', ')}.`,
    RU: ({ header, known }) =>
      `Столбца ${header} в такой таблице нет. Если это примечание, назовите его note, иначе выберите из: ${known.join(', ')}.`,
  },
);

export const columnMissing = defineReason(
  'COLUMN_MISSING',
  { name: 'text' },
  {
    EN: ({ name }) => `The header has no column ${name}. Add it.`,
    RU: ({ name }) => `В таблице нет столбца ${name}. Добавьте его.`,
  },
);
