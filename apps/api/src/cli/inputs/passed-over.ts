import type { Words } from '../output/words';

/** Why a file was not read. The summary names every such file. */
export const PASSED_OVER = {
  lock: { EN: "Excel's lock file", RU: 'файл блокировки Excel' },
  readme: { EN: 'a description', RU: 'описание' },
  hidden: { EN: 'a hidden or system file', RU: 'скрытый или системный файл' },
  backup: { EN: 'a backup or an unfinished file', RU: 'резервная копия или недописанный файл' },
  noTable: { EN: 'no table, by its name', RU: 'судя по имени, не таблица' },
  folder: {
    EN: 'a folder; name it to have it read',
    RU: 'папка; чтобы прочитать её, укажите её отдельно',
  },
  output: { EN: "an earlier run's result", RU: 'результат прошлого запуска' },
} satisfies Record<string, Words>;

export const copyOf = (name: string): Words => ({ EN: `a copy of ${name}`, RU: `копия ${name}` });

export interface PassedOver {
  readonly name: string;
  readonly why: Words;
}

/** These come along with `folder/*` too, so they are passed over even when named. */
const NEVER_DATA: readonly (readonly [RegExp, Words])[] = [
  [/^(~\$|\.~lock\.)/, PASSED_OVER.lock],
  [/^read_?me(\.\w\w)?(\.txt)?$|\.md$/i, PASSED_OVER.readme],
];

const NOT_DATA_IN_A_FOLDER: readonly (readonly [RegExp, Words])[] = [
  ...NEVER_DATA,
  [/^\.|^(thumbs\.db|desktop\.ini)$/i, PASSED_OVER.hidden],
  [/(~|\.(bak|old|orig|tmp|swp|part|crdownload))$/i, PASSED_OVER.backup],
  [
    /\.(pdf|docx?|odt|rtf|png|jpe?g|gif|zip|rar|7z|gz|sig|lnk|log|sh|bat|cmd|ps1|py)$/i,
    PASSED_OVER.noTable,
  ],
];

/** Every other file is read, and is refused if it is no table that we know. */
export function whyPassedOver(name: string, wasNamed: boolean): Words | undefined {
  return (wasNamed ? NEVER_DATA : NOT_DATA_IN_A_FOLDER).find(([pattern]) =>
    pattern.test(name),
  )?.[1];
}
