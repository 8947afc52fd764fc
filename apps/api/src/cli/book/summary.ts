import { dirname, sep } from 'node:path';
import type { FileSummary } from 'kopeck/files';
import type { Language } from 'kopeck/outcome';
import { placeOf } from '../inputs/list-files';
import type { PassedOver } from '../inputs/passed-over';
import { groupBy } from '../output/group-by';
import { type Column, type Layout, tableOf } from '../output/table';
import { wrap } from '../output/text';

const WORDS = {
  EN: { passedOver: 'passed over', unused: 'Columns not used' },
  RU: { passedOver: 'пропущено', unused: 'Не использованы столбцы' },
};

interface Entry {
  readonly name: string;
  readonly rows?: number;
  readonly takenFor: string;
  readonly notes: readonly string[];
}

/** The start that all the names share, up to a folder's end. */
function commonFolder([first = '', ...others]: readonly string[]): string {
  let folder = first.slice(0, first.lastIndexOf(sep) + 1);
  while (!others.every((name) => name.startsWith(folder))) {
    folder = folder.slice(0, folder.slice(0, -1).lastIndexOf(sep) + 1);
  }
  return folder;
}

function entryOf(files: readonly [FileSummary, ...FileSummary[]], language: Language): Entry {
  const [{ name, sheet, takenFor, unusedColumns }] = files;
  const table = sheet === null ? name : `${name} [${sheet}]`;
  const unused = `${WORDS[language].unused}: ${unusedColumns.join(', ')}.`;
  return {
    name: files.length > 1 ? `${dirname(name)}${sep}* (${files.length})` : table,
    rows: files.reduce((sum, { rows }) => sum + rows, 0),
    takenFor: takenFor.text[language],
    notes: [
      ...files.flatMap(({ leftOut }) => leftOut.map(({ text }) => text[language])),
      ...(unusedColumns.length > 0 ? [unused] : []),
    ],
  };
}

/** What each file was taken for, and all that was left out. Saved replies of one kind share a line. */
export function summaryOf(
  files: readonly FileSummary[],
  passedOver: readonly PassedOver[],
  repliesFolder: string,
  { language, width }: Layout,
): string[] {
  const replies = placeOf(repliesFolder);
  const groups = groupBy(files, (file) =>
    file.format === 'ISS' && placeOf(dirname(file.name)) === replies ? file.kind : file,
  );
  const entries: Entry[] = [
    ...[...groups.values()].map((group) => entryOf(group, language)),
    ...passedOver.map(({ name, why }) => ({
      name,
      takenFor: `${WORDS[language].passedOver}: ${why[language]}`,
      notes: [],
    })),
  ];
  if (entries.length === 0) return [];

  const folder = commonFolder(entries.map(({ name }) => name));
  const columns: Column<Entry>[] = [
    { title: { EN: 'File', RU: 'Файл' }, of: ({ name }) => name.slice(folder.length) },
    { title: { EN: 'Rows', RU: 'Строк' }, kind: 'number', of: ({ rows }) => rows },
    { title: { EN: 'Taken for', RU: 'Содержимое' }, of: ({ takenFor }) => takenFor },
  ];
  const notesOf = ({ notes }: Entry): string[] =>
    notes.flatMap((note) => wrap(note, width, '  > '));
  return [...tableOf(columns, entries, language, notesOf), ''];
}
