import type { Omission } from '../batches/batch';
import { otherClass, remarks, totals } from '../batches/omissions';
import { repeatsHeader } from '../tables/header';
import { looksLikeData } from '../tables/looks-like-data';
import type { RowReader } from '../tables/row-reader';
import type { Row, Table } from '../tables/table';

const DERIVATIVES = /^(?:SPBFUT|SPBOPT|)$/i;
/** With no column of classes, QUIK still names the class after the instrument. */
const OTHER_MARKET =
  /\[(?!.*(?:ФОРТС|FORTS|фьючерс|опцион)).*(?:акци|облигаци|валют|МБ ФР|TQBR|CETS)/i;
const TOTALS = /^(?:(?:grand |sub-?)?totals?|sum|(?:общий )?итого?|всего)(?:[\s:]|$)/i;

/** Why a row is no part of the table's data, if it is not. */
export function whyAside(row: Row, table: Table, reader: RowReader): Omission | undefined {
  const code = reader.peek(row, 'code');
  // Only a row with no contract of its own can be anything but data.
  if (!/\d/.test(code) || code.includes(' ')) {
    const filled = row.cells.filter(Boolean);
    const [first = ''] = filled;
    if (repeatsHeader(row, table)) return remarks;
    if (isTotal(row, code)) return totals;
    if (filled.length === 1 && /^#|\p{L}.*\s/u.test(first) && !looksLikeData(filled))
      return remarks;
    if (OTHER_MARKET.test(code.slice(0, 200))) return otherClass;
  }
  return DERIVATIVES.test(reader.peek(row, 'class')) ? undefined : otherClass;
}

/** A row with a contract is data, even of an account that is called Total. */
function isTotal({ cells }: Row, code: string): boolean {
  return (code === '' ? cells.filter(Boolean).slice(0, 2) : [code]).some((cell) =>
    TOTALS.test(cell),
  );
}
