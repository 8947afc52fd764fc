import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const noSuchFolder = definePhrase('DATA_FOLDER_MISSING', {
  EN: 'There is no such folder. Give the folder of CSV files in --data or KOPECK_DATA.',
  RU: 'Такой папки нет. Укажите папку с файлами CSV в --data или KOPECK_DATA.',
});

export const notAFolder = definePhrase('DATA_NOT_A_FOLDER', {
  EN: 'This is not a folder. Give the folder of CSV files in --data or KOPECK_DATA.',
  RU: 'Это не папка. Укажите папку с файлами CSV в --data или KOPECK_DATA.',
});

export const folderUnreadable = defineReason(
  'DATA_FOLDER_UNREADABLE',
  { code: 'text' },
  {
    EN: ({ code }) => `The folder cannot be read (${code}). Check its permissions.`,
    RU: ({ code }) => `Не удаётся прочитать папку (${code}). Проверьте права доступа.`,
  },
);

export const noData = defineReason(
  'DATA_FOLDER_EMPTY',
  { names: 'texts' },
  {
    EN: ({ names }) => `The folder has no data. Add any of ${names.join(', ')}.`,
    RU: ({ names }) => `В папке нет данных. Добавьте любой из файлов: ${names.join(', ')}.`,
  },
);

export const notAFile = definePhrase('DATA_NOT_A_FILE', {
  EN: 'This is not a file. Put a CSV file in its place, or move it out of the folder.',
  RU: 'Это не файл. Замените его файлом CSV или уберите из папки.',
});

export const brokenLink = definePhrase('DATA_LINK_BROKEN', {
  EN: 'The link leads to no file. Mend the link.',
  RU: 'Ссылка ведёт на несуществующий файл. Исправьте её.',
});

export const fileUnreadable = defineReason(
  'DATA_FILE_UNREADABLE',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The file cannot be read (${code}). Check its permissions, and close it in Excel.`,
    RU: ({ code }) =>
      `Не удаётся прочитать файл (${code}). Проверьте права доступа и закройте его в Excel.`,
  },
);
