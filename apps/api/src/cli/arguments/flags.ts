import type { Words } from '../output/words';

export const COMMANDS = ['decode', 'clear', 'check'] as const;
export type Command = (typeof COMMANDS)[number];

export interface Flag {
  readonly of: readonly Command[];
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: Words;
  readonly short?: string;
  readonly variable?: string;
  readonly about: Words;
}

const BOOKS = ['clear', 'check'] as const;
const DATE = { EN: 'DATE', RU: 'ДАТА' };
const FILE = { EN: 'FILE', RU: 'ФАЙЛ' };
const FOLDER = { EN: 'DIR', RU: 'ПАПКА' };

const TABLE = {
  'as-of': {
    of: ['decode'],
    value: DATE,
    about: {
      EN: 'a day near which to place a one-digit year; today by default',
      RU: 'день, по которому определяется год из одной цифры; по умолчанию сегодня',
    },
  },
  from: {
    of: BOOKS,
    value: DATE,
    about: {
      EN: 'the first day; by default that of the first trade, or the day after the opening positions',
      RU: 'первый день; по умолчанию день первой сделки или следующий за входящими позициями',
    },
  },
  to: {
    of: BOOKS,
    value: DATE,
    about: {
      EN: 'the last day; by default that of the last price or trade',
      RU: 'последний день; по умолчанию день последней цены или сделки',
    },
  },
  account: {
    of: BOOKS,
    value: { EN: 'NAME', RU: 'СЧЁТ' },
    about: {
      EN: 'the account, for a file that has no such column',
      RU: 'счёт для файла, в котором нет такого столбца',
    },
  },
  date: {
    of: BOOKS,
    value: DATE,
    about: {
      EN: 'the trading day, for a file that has no such column',
      RU: 'торговый день для файла, в котором нет такого столбца',
    },
  },
  tolerance: {
    of: ['check'],
    value: { EN: 'AMOUNT', RU: 'СУММА' },
    about: {
      EN: 'the largest difference that still counts as a match',
      RU: 'наибольшее расхождение, которое считается совпадением',
    },
  },
  data: {
    of: COMMANDS,
    value: FOLDER,
    variable: 'KOPECK_DATA',
    about: { EN: 'a folder of reference data', RU: 'папка справочных данных' },
  },
  example: {
    of: BOOKS,
    about: {
      EN: 'read the invented account that comes with Kopeck',
      RU: 'прочитать вымышленный счёт из дистрибутива Kopeck',
    },
  },
  explain: {
    of: COMMANDS,
    about: { EN: 'show how each result was reached', RU: 'показать, как получен каждый результат' },
  },
  format: {
    of: COMMANDS,
    value: { EN: 'FORMAT', RU: 'ФОРМАТ' },
    about: {
      EN: 'table, json or csv; by default a table, or what the name in --output ends in',
      RU: 'table, json или csv; по умолчанию таблица или по расширению файла в --output',
    },
  },
  language: {
    of: COMMANDS,
    value: { EN: 'en|ru', RU: 'en|ru' },
    variable: 'KOPECK_LANGUAGE',
    about: {
      EN: 'the language; with ru, CSV suits Russian Excel',
      RU: 'язык; при ru файл CSV подходит для русского Excel',
    },
  },
  output: {
    of: COMMANDS,
    value: FILE,
    short: 'o',
    about: { EN: 'write the result to a file', RU: 'записать результат в файл' },
  },
  'save-positions': {
    of: BOOKS,
    value: FILE,
    about: {
      EN: 'save the closing positions as CSV, for the next run to read',
      RU: 'сохранить исходящие позиции в CSV для следующего запуска',
    },
  },
  fetch: {
    of: BOOKS,
    about: {
      EN: "get missing prices, rates and listings from the exchange's ISS",
      RU: 'загрузить недостающие цены, курсы и параметры контрактов из ИСС биржи',
    },
  },
  'iss-dir': {
    of: BOOKS,
    value: FOLDER,
    variable: 'KOPECK_ISS_DIR',
    about: {
      EN: "the folder of saved ISS replies; by default kopeck-iss, among the first path's files",
      RU: 'папка с ответами ИСС; по умолчанию kopeck-iss рядом с файлами первого пути',
    },
  },
  'iss-url': {
    of: BOOKS,
    value: { EN: 'URL', RU: 'АДРЕС' },
    variable: 'KOPECK_ISS_URL',
    about: { EN: 'the base address of ISS', RU: 'базовый адрес ИСС' },
  },
  'iss-timeout': {
    of: BOOKS,
    value: { EN: 'SECONDS', RU: 'СЕКУНДЫ' },
    about: {
      EN: 'how long to wait for each reply; 30 by default',
      RU: 'сколько ждать каждого ответа; по умолчанию 30',
    },
  },
  help: {
    of: COMMANDS,
    short: 'h',
    about: { EN: 'print this text', RU: 'показать эту справку' },
  },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof TABLE;
export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE;
export const FLAG_NAMES = Object.keys(FLAGS) as FlagName[];

export const isFlagName = (name: string): name is FlagName => Object.hasOwn(FLAGS, name);

export const flagsOf = (command: Command): FlagName[] =>
  FLAG_NAMES.filter((name) => FLAGS[name].of.includes(command));
