import { defineReason } from 'kopeck/internal/outcome';

export const nameUnknown = defineReason(
  'REFERENCE_NAME_UNKNOWN',
  { names: 'texts' },
  {
    EN: ({ names }) =>
      `This is not a name of reference data. Rename it to ${names.length > 1 ? 'one of ' : ''}${names.join(', ')}, or move it out of the folder.`,
    RU: ({ names }) =>
      `Справочных данных с таким именем нет. Переименуйте (${names.join(', ')}) или уберите из папки.`,
  },
);

export const sameRole = defineReason(
  'REFERENCE_TABLE_REPEATED',
  { other: 'input' },
  {
    EN: ({ other }) => `${other} has the same role. Merge the two.`,
    RU: ({ other }) => `Те же данные задаёт и ${other}. Объедините эти две таблицы.`,
  },
);

export const fileEmpty = defineReason(
  'REFERENCE_FILE_EMPTY',
  { names: 'texts' },
  {
    EN: ({ names }) =>
      `The file is empty. Begin with a row of column names, out of ${names.join(', ')}, or remove the file.`,
    RU: ({ names }) =>
      `Файл пуст. Начните его с заголовков столбцов (${names.join(', ')}) или удалите.`,
  },
);

export const noHeader = defineReason(
  'REFERENCE_NO_HEADER',
  { names: 'texts', isDeclared: 'flag' },
  {
    EN: ({ names, isDeclared }) =>
      `There is no header. Begin with a row of column names, out of ${names.join(', ')}, with ${isDeclared ? 'the separator that "sep=" names' : 'commas, semicolons or tabs'} between them.`,
    RU: ({ names, isDeclared }) =>
      `Нет строки заголовков. Начните с названий столбцов (${names.join(', ')}), разделив их ${isDeclared ? 'знаком из строки «sep=»' : 'запятыми, точками с запятой или табуляцией'}.`,
  },
);

export const headerRepeated = defineReason(
  'HEADER_REPEATED',
  { headerLine: 'count' },
  {
    EN: ({ headerLine }) => `This repeats the header of line ${headerLine}. Remove it.`,
    RU: ({ headerLine }) => `Здесь повторяются заголовки из строки ${headerLine}. Удалите повтор.`,
  },
);
