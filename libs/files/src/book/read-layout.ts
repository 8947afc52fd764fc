import { definePhrase, type Phrase } from 'kopeck/internal/outcome';
import { FILE_LIMITS } from '../limits';
import type { FillIns, TableFormat } from '../reading';
import { firstRows } from '../tables/find-table';
import { headersOf, whyNoColumn } from '../tables/header';
import { isSlipOf, nearestName } from '../tables/names';
import type { Column, Layout, Table } from '../tables/table';
import { columnMissing, columnRepeated } from '../tables/table-reasons';
import { DATE_AND_TIME, type Field, FIELD_KINDS, type Header, headerOf, HEADERS } from './headers';
import { type BookTableKind, recognise, SHAPES, SYNONYMS } from './recognise';

const NOT_GIVEN: Partial<Record<Field, Phrase>> = {
  account: definePhrase('ACCOUNT_NOT_GIVEN', {
    EN: 'The table does not say whose it is. Give the account with the file (in the command, --account), or add the column account.',
    RU: 'В таблице не указан счёт. Задайте его для этого файла (в команде — параметром --account) или добавьте столбец «Счёт».',
  }),
  date: definePhrase('TRADE_DATE_NOT_GIVEN', {
    EN: 'The table has no dates. Give its trading day with the file (in the command, --date), or add the column date. If it holds positions, name their price settlementPrice.',
    RU: 'В таблице нет дат. Задайте торговый день для этого файла (в команде — параметром --date) или добавьте столбец «Дата торгов». Если это позиции, назовите их цену «Расчётная цена».',
  }),
};

export interface BookLayout {
  readonly kind: BookTableKind;
  readonly format: TableFormat;
  readonly layout: Layout;
  /** False if the header was refused, and its rows cannot be read. */
  readonly isSound: boolean;
}

/** What a table is, and which field each of its columns fills. */
export function readLayout(table: Table, fillIns: FillIns): BookLayout | 'OUTPUT' | undefined {
  const cells = headersOf(table, FILE_LIMITS.columns);
  if (!cells) return undefined;
  const known = cells.map(headerOf);
  const named = known.filter((header) => header && header.field !== 'note');
  const isRussian = 2 * named.filter((header) => header?.isRussian).length > named.length;
  const meant = cells.map((cell, index) => known[index] ?? slipOf(cell));
  const fields = new Set(meant.flatMap((header) => header?.field ?? []));
  const kind = recognise(cells, fields, isRussian);
  if (kind === 'OUTPUT') return kind;
  if (typeof kind !== 'string') return table.place.at(table.header.line).refuse(kind);

  const [required, optional] = SHAPES[kind];
  const allowed = [...required, ...optional];
  // Beside a settlement price, a plain one is the close or the last trade's.
  const isOtherPrice = (header?: Header): boolean =>
    kind === 'SETTLEMENT_PRICES' && header?.field === 'price' && fields.has('settlementPrice');
  const fieldOf = (header?: Header): Field | undefined => {
    if (isOtherPrice(header)) return undefined;
    const field = header && (SYNONYMS[kind]?.[header.field] ?? header.field);
    return allowed.find((other) => other === field);
  };
  const winnerOf = (field: Field): Header | undefined =>
    HEADERS.find((header) => fieldOf(header) === field && known.includes(header));
  // Passing over an unknown column could turn trades into prices or positions.
  const passesOver = isRussian && ['TRADES', 'REPORTED', 'LISTING'].includes(kind);
  const suggested = new Set<string | undefined>();
  let isSound = true;
  const refuse = (position: number | undefined, cause: Phrase): undefined => {
    isSound = false;
    return table.place.at(table.header.line, position).refuse(cause);
  };

  const layout = cells.map((name, index): Column | undefined => {
    const header = known[index];
    const unread = { name, field: 'note', kind: 'NOTE', isRequired: false } as const;
    if (name === '')
      return passesOver || (index === 0 && hasRowNumbers(table)) ? unread : undefined;
    if (header?.field === 'note' || isOtherPrice(header)) return unread;

    const field = fieldOf(header);
    if (field && header) {
      const winner = winnerOf(field);
      const first = known.indexOf(winner);
      if (first === index) return columnOf(name, field, kind, required);
      // Its date gives way to the trading day, but it may hold the table's only time.
      if (header !== winner && header.name === DATE_AND_TIME && !fields.has('time')) {
        return kind === 'TRADES' ? columnOf(name, 'time', kind, required) : unread;
      }
      if (header !== winner && header.isRussian) return unread;
      return refuse(index + 1, columnRepeated({ header: name, first: first + 1 }));
    }
    const slip = fieldOf(meant[index]);
    const isSlip = slip !== undefined && !winnerOf(slip);
    if (passesOver && !isSlip) return unread;
    const near = isSlip
      ? meant[index]?.name
      : nearestName(
          name,
          allowed.filter((other) => !winnerOf(other)),
        );
    suggested.add(isSlip ? slip : near);
    return refuse(index + 1, whyNoColumn(name, near, allowed));
  });

  for (const field of required) {
    const isFilledIn = (field === 'account' || field === 'date') && fillIns[field] != null;
    if (winnerOf(field) || suggested.has(field) || isFilledIn) continue;
    const russian = HEADERS.find((header) => header.isRussian && header.field === field);
    refuse(
      undefined,
      NOT_GIVEN[field] ?? columnMissing({ name: (isRussian && russian?.name) || field }),
    );
  }
  return { kind, format: isRussian ? 'RUSSIAN' : 'KOPECK', layout, isSound };
}

const slipOf = (cell: string): Header | undefined =>
  HEADERS.find(({ name }) => isSlipOf(cell, name));

/** QUIK and pandas number the rows, under no header. */
const hasRowNumbers = ({ rows }: Table): boolean =>
  /^\d+$/.test(firstRows(rows, 1)[0]?.cells[0] ?? '');

function columnOf(
  name: string,
  field: Field,
  table: BookTableKind,
  required: readonly Field[],
): Column {
  const isRequired = required.includes(field) || field === 'side' || field === 'closingDate';
  if (table === 'TRADES' && field === 'date') return { name, field, kind: 'MOMENT', isRequired };
  return { name, field, kind: FIELD_KINDS[field], isRequired };
}
