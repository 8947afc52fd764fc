import type { Language } from 'kopeck/outcome';
import { wrap } from '../output/text';
import type { Words } from '../output/words';
import { type Command, COMMANDS, FLAGS, flagsOf } from './flags';

const WIDTH = 80;
const PATHS = { EN: 'PATH...', RU: 'ПУТЬ...' };
const FILES = {
  EN: 'A path is a file, a folder, or - for standard input. Kopeck tells positions, trades, prices, rates and reported figures apart by their columns. It reads CSV, .xlsx, tables from QUIK and replies from ISS.',
  RU: 'Путь — это файл, папка или - для стандартного ввода. Позиции, сделки, цены, курсы и суммы брокера Kopeck различает по столбцам. Он читает CSV, .xlsx, таблицы QUIK и ответы ИСС.',
};

const PAGES: Record<Command, Record<'operands' | 'job' | 'input' | 'status', Words>> = {
  decode: {
    operands: { EN: 'CODE...', RU: 'КОД...' },
    job: {
      EN: "Tells what each option's or future's code means.",
      RU: 'Расшифровывает коды опционов и фьючерсов.',
    },
    input: {
      EN: 'With no code it reads standard input, one code to a line.',
      RU: 'Если коды не указаны, читает их из стандартного ввода, по одному в строке.',
    },
    status: {
      EN: '0 if every code was read, and 2 if not.',
      RU: '0 — все коды прочитаны, 2 — не все.',
    },
  },
  clear: {
    operands: PATHS,
    job: {
      EN: 'Prints the statement: who owes what, and when.',
      RU: 'Выводит выписку: кто, сколько и когда платит.',
    },
    input: FILES,
    status: { EN: '0 for success, 2 for bad input.', RU: '0 — успех, 2 — ошибка в данных.' },
  },
  check: {
    operands: PATHS,
    job: {
      EN: "Prints where a broker's figures differ, and why.",
      RU: 'Находит расхождения с брокером и их причины.',
    },
    input: FILES,
    status: {
      EN: '0 for agreement, 1 for differences, 2 for bad input.',
      RU: '0 — всё сошлось, 1 — есть расхождения, 2 — ошибка в данных.',
    },
  },
};

const WORDS = {
  EN: {
    usage: 'Usage:',
    options: '[options]',
    status: 'Exit status:',
    commands: 'Commands:',
    more: 'For its options, add --help to a command. To try one: kopeck check --example',
    server: 'With no command, kopeck serves the API. For its options, see kopeck --help.',
  },
  RU: {
    usage: 'Запуск:',
    options: '[параметры]',
    status: 'Код возврата:',
    commands: 'Команды:',
    more: 'Параметры команды покажет --help. Для пробы: kopeck check --example',
    server: 'Без команды kopeck запускает сервер API. Его параметры: kopeck --help.',
  },
};

/** Terms on the left, and what each means wrapped on the right. */
function glossary(entries: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...entries.map(([term]) => term.length));
  return entries.flatMap(([term, text]) => wrap(text, WIDTH, `  ${term.padEnd(width)}  `));
}

export function overview(language: Language): string[] {
  const entries = COMMANDS.map((command) => {
    const { operands, job } = PAGES[command];
    return [`kopeck ${command} ${operands[language]}`, job[language]] as const;
  });
  return [WORDS[language].commands, ...glossary(entries), '', WORDS[language].more];
}

export function helpOf(command: Command | undefined, language: Language): string[] {
  const words = WORDS[language];
  if (!command) return [...overview(language), words.server];

  const { operands, job, input, status } = PAGES[command];
  const flags = flagsOf(command).map((name) => {
    const { short, value, variable, about } = FLAGS[name];
    return [
      `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value[language]}` : ''}`,
      `${about[language]}${variable ? ` (${variable})` : ''}`,
    ] as const;
  });
  return [
    `${words.usage} kopeck ${command} ${words.options} ${operands[language]}`,
    '',
    ...wrap(`${job[language]} ${input[language]}`, WIDTH),
    '',
    ...glossary(flags),
    '',
    `${words.status} ${status[language]}`,
  ];
}
