import { differencesCsv, positionsCsv, statementCsv } from 'kopeck/files';
import type { Language } from '../../api/generated';
import type { Selection } from './selection';

export type Table = 'statement' | 'differences' | 'positions';

/** A table in the form that the command writes, so that the command can read it too. */
export function csvOf(
  table: Table,
  selection: Selection,
  { from, to }: { readonly from: string; readonly to: string },
  language: Language,
): File {
  const days = table === 'positions' ? [to] : [from, to];
  const name = [table, selection.account ?? [], days].flat().join('-');
  return new File([...chunksOf(table, selection, to, language)], `${name}.csv`, {
    type: 'text/csv',
  });
}

function chunksOf(
  table: Table,
  { lines, positions, differences = [] }: Selection,
  closingDate: string,
  language: Language,
): Iterable<string> {
  if (table === 'positions') return positionsCsv(positions, closingDate);
  if (table === 'differences') {
    const worded = differences.map((each) => ({
      ...each,
      causes: each.causes.map((cause) => ({ kind: cause.kind, message: cause[language] })),
    }));
    return differencesCsv(worded, language);
  }
  const obligations = lines.map((line) => ({
    ...line,
    kind: line.kind === 'FUTURE_MARGIN' ? 'VARIATION_MARGIN' : line.kind,
    contract: { code: line.code },
  }));
  return statementCsv({ obligations }, language);
}
