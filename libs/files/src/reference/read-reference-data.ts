import { createReferenceData, type ReferenceData, type ReferenceDataInput } from 'kopeck/contracts';
import { type Phrase, phraseOf } from 'kopeck/internal/outcome';
import { type Problem, Report, type Result } from 'kopeck/outcome';
import type { NamedBytes } from '../reading';
import { snakeCaseOf } from '../tables/names';
import { matchTables } from './match-tables';
import { readList } from './read-list';

export interface LoadedReferenceData extends ReferenceData {
  /** What it was made from. Unlike the data, these can be stored, or sent to a worker. */
  readonly rows: ReferenceDataInput;
}

/** A quoted value, which is left alone, or a field's name such as `seriesDate`. */
const QUOTE_OR_FIELD = /"(?:[^"\\]|\\.)*"|«[^»]*»|\b[a-z]+(?:[A-Z][a-z]+)+\b/g;

/**
 * Lays the files of a reference-data folder over the built-in data. Each is known by its name, such
 * as `calendar.csv`. A problem's path is its file, line and column.
 */
export async function readReferenceData(
  files: readonly NamedBytes[],
): Promise<Result<LoadedReferenceData>> {
  const report = new Report();
  const lists = [...(await matchTables(files, report))].map(([list, grid]) => {
    return { field: list.field, place: grid.place, entries: readList(grid, list) };
  });
  // With a row or a file left out, sound rows that rest on it would be blamed.
  if (report.hasErrors) return report.fail();

  const rows = Object.fromEntries(
    lists.map(({ field, entries }) => [field, entries.map((row) => row.values)]),
  );
  const result = createReferenceData(rows);
  if (result.ok) {
    report.take(result);
    return report.finish({ ...result.value, rows });
  }
  // For the same reason only the first faulty list is told of: each rests on those before it.
  const faulty = result.errors[0]?.path[0];
  const list = lists.find(({ field }) => field === faulty);
  for (const error of result.errors) {
    const [name = faulty, index, field] = error.path;
    if (name !== faulty) continue;
    const line = list?.entries[Number(index)]?.line;
    const cause = withColumnNames(error);
    if (list && line) list.place.at(line, field && snakeCaseOf(field)).refuse(cause, error.code);
    else report.error(error.code, [], cause);
  }
  return report.fail();
}

function withColumnNames(problem: Problem): Phrase {
  const phrase = phraseOf(problem);
  const rename = (text: string): string => (/^["«]/.test(text) ? text : snakeCaseOf(text));
  return { ...phrase, in: (language) => phrase.in(language).replace(QUOTE_OR_FIELD, rename) };
}
