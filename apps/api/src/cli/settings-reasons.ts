import { definePhrase, defineReason, type Phrase } from 'kopeck/internal/outcome';

export const badSetting = defineReason(
  'SETTING_INVALID',
  { source: 'text', value: 'input', expected: 'phrase' },
  {
    EN: ({ source, value, expected }) => `${source} is ${value}. Give ${expected}.`,
    RU: ({ source, value, expected }) => `В ${source} задано ${value}. Укажите ${expected}.`,
  },
);

export const EXPECTED = {
  port: definePhrase('SETTING_WANTS_PORT', {
    EN: 'a port from 0 to 65535',
    RU: 'порт от 0 до 65535',
  }),
  host: definePhrase('SETTING_WANTS_ADDRESS', {
    EN: 'an address, such as 127.0.0.1',
    RU: 'адрес, например 127.0.0.1',
  }),
  data: definePhrase('SETTING_WANTS_FOLDER', { EN: 'a folder', RU: 'папку' }),
  origins: definePhrase('SETTING_WANTS_ORIGINS', {
    EN: 'origins with no path and no * inside, such as https://desk.example.com, or * alone',
    RU: 'адреса сайтов без пути и без * внутри, например https://desk.example.com, или одну *',
  }),
  level: defineReason(
    'SETTING_WANTS_LOG_LEVEL',
    { levels: 'texts' },
    {
      EN: ({ levels }) => `one of ${levels.join(', ')}`,
      RU: ({ levels }) => `одно из значений: ${levels.join(', ')}`,
    },
  ),
  workers: defineReason(
    'SETTING_WANTS_WORKERS',
    { most: 'count' },
    {
      EN: ({ most }) => `a number of workers from 1 to ${most}`,
      RU: ({ most }) => `число потоков от 1 до ${most}`,
    },
  ),
};

const unknownFlag = defineReason(
  'SETTING_UNKNOWN',
  { argument: 'text' },
  {
    EN: ({ argument }) => `Unknown option '${argument}'. See kopeck --help.`,
    RU: ({ argument }) => `Неизвестный параметр «${argument}». См. kopeck --help.`,
  },
);

const strayArgument = defineReason(
  'SETTING_STRAY_ARGUMENT',
  { argument: 'text' },
  {
    EN: ({ argument }) => `Unexpected argument '${argument}'. See kopeck --help.`,
    RU: ({ argument }) => `Лишний аргумент «${argument}». См. kopeck --help.`,
  },
);

const noValue = defineReason(
  'SETTING_VALUE_MISSING',
  { argument: 'text' },
  {
    EN: ({ argument }) => `Option '${argument} <value>' argument missing. See kopeck --help.`,
    RU: ({ argument }) => `У параметра «${argument}» нет значения. См. kopeck --help.`,
  },
);

const needlessValue = defineReason(
  'SETTING_TAKES_NO_VALUE',
  { argument: 'text' },
  {
    EN: ({ argument }) => `Option '${argument}' does not take an argument. See kopeck --help.`,
    RU: ({ argument }) => `Параметр «${argument}» задаётся без значения. См. kopeck --help.`,
  },
);

/** What Node's `parseArgs` threw, which names the argument only inside its message. */
export function badFlags({ code, message }: NodeJS.ErrnoException): Phrase {
  const [, argument = ''] = /'(.*?)(?: <value>)?'/.exec(message) ?? [];
  if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION') return unknownFlag({ argument });
  if (code === 'ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL') return strayArgument({ argument });
  return (message.includes('does not take') ? needlessValue : noValue)({ argument });
}
