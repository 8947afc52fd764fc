import type { Phrase } from 'kopeck/internal/outcome';
import { hasCyrillic, keyOfName } from './names';
import type { Row, Table } from './table';
import { columnMisspelt, columnUnknown, tooManyColumns } from './table-reasons';

/** The header's cells up to its last name. */
export function headersOf({ header, place }: Table, limit: number): string[] | undefined {
  const count = header.cells.findLastIndex(Boolean) + 1;
  return count > limit
    ? place.at(header.line).refuse(tooManyColumns({ count, limit }), 'LIMIT_EXCEEDED')
    : header.cells.slice(0, count);
}

export function whyNoColumn(
  header: string,
  meant: string | undefined,
  known: readonly string[],
): Phrase {
  return meant
    ? columnMisspelt({ header, isCyrillic: hasCyrillic(header) && !hasCyrillic(meant), meant })
    : columnUnknown({ header, known: known.filter((name) => name !== 'note') });
}

export function repeatsHeader({ cells }: Row, { header }: Table): boolean {
  return cells.every((cell, index) => keyOfName(cell) === keyOfName(header.cells[index] ?? ''));
}
