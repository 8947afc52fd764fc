import { createReferenceData, type ReferenceData, type ReferenceDataInput } from 'kopeck/contracts';
import { Report, type Result } from 'kopeck/outcome';
import { Place } from './place';
import { readSheet } from './read-sheet';
import { columnNameOf, type Sheet } from './sheets';

export interface DataFile {
  readonly sheet: Sheet;
  /** As messages name it. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface LoadedData extends ReferenceData {
  /** What it was made from. Unlike the data, these can be sent to the server's workers. */
  readonly rows: ReferenceDataInput;
}

/** A quoted value, which is left alone, or a field's name such as `seriesDate`. */
const QUOTE_OR_FIELD = /"(?:[^"\\]|\\.)*"|\b[a-z]+(?:[A-Z][a-z]+)+\b/g;

/** Lays the files over the built-in data. A problem's path is its file, line and column. */
export function loadFiles(
  files: readonly DataFile[],
  report: Report = new Report(),
): Result<LoadedData> {
  const lists = files.map(({ sheet, path, bytes }) => {
    const place = new Place(report, path);
    return { name: sheet.list, place, entries: readSheet(bytes, sheet, place) };
  });
  // With a row or a file left out, sound rows that rest on it would be blamed.
  if (report.hasErrors) return report.fail();

  const rows = Object.fromEntries(
    lists.map(({ name, entries }) => [name, entries.map((row) => row.fields)]),
  );
  const result = createReferenceData(rows);
  if (result.ok) return { ...result, value: { ...result.value, rows } };
  // For the same reason only the first faulty list is told of: each rests on those before it.
  const faulty = result.errors[0]?.path[0];
  const list = lists.find(({ name }) => name === faulty);
  for (const { code, path, message } of result.errors) {
    const [name = faulty, index, field] = path;
    if (name !== faulty) continue;
    const line = list?.entries[Number(index)]?.line;
    const cause = message.replace(QUOTE_OR_FIELD, (text) =>
      text.startsWith('"') ? text : columnNameOf(text),
    );
    if (list && line) list.place.at(line, field && columnNameOf(field)).refuse(cause, code);
    else report.error(code, [], cause);
  }
  return report.fail();
}
