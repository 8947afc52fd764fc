import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const unknownCommand = defineReason(
  'COMMAND_UNKNOWN',
  { word: 'input', commands: 'texts' },
  {
    EN: ({ word, commands }) =>
      `There is no command ${word}. Use ${commands.join(', ')}, or no command to start the server.`,
    RU: ({ word, commands }) =>
      `Команды ${word} нет. Есть команды ${commands.join(', ')}, а без команды запускается сервер.`,
  },
);

export const mistyped = defineReason(
  'ARGUMENT_MISTYPED',
  { word: 'input', meant: 'text' },
  {
    EN: ({ word, meant }) => `Kopeck does not know ${word}. Did you mean ${meant}?`,
    RU: ({ word, meant }) => `Неизвестный аргумент ${word}. Возможно, имелось в виду ${meant}.`,
  },
);

export const unknownFlag = defineReason(
  'FLAG_UNKNOWN',
  { flag: 'input', command: 'text' },
  {
    EN: ({ flag, command }) =>
      `kopeck ${command} has no option ${flag}. See kopeck ${command} --help.`,
    RU: ({ flag, command }) =>
      `У команды kopeck ${command} нет параметра ${flag}. См. kopeck ${command} --help.`,
  },
);

export const valueMissing = defineReason(
  'FLAG_VALUE_MISSING',
  { flag: 'text' },
  {
    EN: ({ flag }) => `${flag} needs a value after it.`,
    RU: ({ flag }) => `После ${flag} нужно указать значение.`,
  },
);

export const valueUnwanted = defineReason(
  'FLAG_VALUE_UNWANTED',
  { flag: 'text' },
  {
    EN: ({ flag }) => `${flag} takes no value. Give it alone, or leave it out.`,
    RU: ({ flag }) => `Параметр ${flag} задаётся без значения. Уберите значение или сам параметр.`,
  },
);

export const flagRepeated = defineReason(
  'FLAG_REPEATED',
  { flag: 'text' },
  {
    EN: ({ flag }) => `${flag} is given twice, with different values. Keep one.`,
    RU: ({ flag }) => `Параметр ${flag} указан дважды с разными значениями. Оставьте одно.`,
  },
);

export const noStepsInCsv = definePhrase('CSV_HAS_NO_STEPS', {
  EN: 'CSV has no place for explanations. To see them, use --format table or json.',
  RU: 'В CSV нет места для пояснений. Чтобы увидеть их, укажите --format table или json.',
});

export const notAnAddress = defineReason(
  'ISS_ADDRESS_INVALID',
  { value: 'input', example: 'text' },
  {
    EN: ({ value, example }) => `${value} is not a base address. Give one such as ${example}`,
    RU: ({ value, example }) => `${value} — не базовый адрес. Укажите адрес вида ${example}`,
  },
);

export const notSeconds = defineReason(
  'ISS_TIMEOUT_INVALID',
  { value: 'input', limit: 'count' },
  {
    EN: ({ value, limit }) => `${value} is not a number of seconds above 0 and up to ${limit}.`,
    RU: ({ value, limit }) =>
      `${value} не подходит. Укажите число секунд больше 0 и не больше ${limit}.`,
  },
);

export const workbookOutput = defineReason(
  'OUTPUT_IS_WORKBOOK',
  { file: 'text' },
  {
    EN: ({ file }) =>
      `Kopeck writes no workbooks, so Excel would not open ${file}. Give a name that ends in .csv.`,
    RU: ({ file }) =>
      `Kopeck не создаёт книг Excel, и файл ${file} не откроется. Укажите имя с расширением .csv.`,
  },
);
