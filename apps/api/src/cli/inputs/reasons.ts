import { countedEn, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const noPaths = definePhrase('PATHS_NOT_GIVEN', {
  EN: 'Name the files or folders to read. To try the command on an invented account, add --example.',
  RU: 'Укажите файлы или папки. Чтобы опробовать команду на вымышленном счёте, добавьте --example.',
});

export const exampleWithPaths = definePhrase('EXAMPLE_WITH_PATHS', {
  EN: '--example would mix an invented account into your files. Give either it or the paths.',
  RU: 'С --example к вашим файлам добавился бы вымышленный счёт. Укажите либо его, либо пути.',
});

export const noSuchPath = defineReason(
  'PATH_NOT_FOUND',
  { file: 'text' },
  {
    EN: ({ file }) => `${file}: There is no such file or folder. Put a name with spaces in quotes.`,
    RU: ({ file }) => `${file}: Такого файла или папки нет. Имя с пробелами заключите в кавычки.`,
  },
);

export const unreadablePath = defineReason(
  'PATH_UNREADABLE',
  { file: 'text', systemCode: 'text' },
  {
    EN: ({ file, systemCode }) =>
      `${file}: It cannot be read (${systemCode}). Check its permissions, and close it in Excel.`,
    RU: ({ file, systemCode }) =>
      `${file}: Не удалось прочитать (${systemCode}). Проверьте права доступа и закройте файл в Excel.`,
  },
);

export const nothingToRead = definePhrase('PATHS_HOLD_NOTHING', {
  EN: 'These paths hold no file to read. Name the files of trades and prices, or the folder that they lie in.',
  RU: 'По этим путям нечего читать. Укажите файлы сделок и цен или папку, в которой они лежат.',
});

export const inputTooLarge = defineReason(
  'PATHS_TOO_LARGE',
  { file: 'text', megabytes: 'count', files: 'count' },
  {
    EN: ({ file, megabytes, files }) =>
      `${file}: With this the input passes the limit of ${megabytes} MB in ${countedEn(files, 'file')}. Clear it in shorter periods or by account.`,
    RU: ({ file, megabytes, files }) =>
      `${file}: С этим файлом превышен предел: объём — ${megabytes} МБ, число файлов — ${files}. Разбейте расчёт по периодам или счетам.`,
  },
);

export const overwritesInput = defineReason(
  'OUTPUT_OVER_INPUT',
  { file: 'text' },
  {
    EN: ({ file }) =>
      `${file} is among the files that this run reads, and would be lost. Choose another name.`,
    RU: ({ file }) =>
      `Файл ${file} входит в исходные данные и был бы потерян. Выберите другое имя.`,
  },
);

export const sameTargets = definePhrase('OUTPUTS_COINCIDE', {
  EN: '--output and --save-positions name the same file. Give each its own.',
  RU: 'В --output и --save-positions указан один и тот же файл. Укажите разные.',
});
