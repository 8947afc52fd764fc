import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { REFERENCE_LISTS } from 'kopeck/internal/files';
import { encoded } from './encodings';
import { scene } from './scene';
import { around } from './text';
import { asset, currency, date, decimal, family, oneOf } from './values';

type List = (typeof REFERENCE_LISTS)[number];

export const EXAMPLE_FILES = REFERENCE_LISTS.map((list) => ({
  list,
  name: `${list.name}.csv`,
  bytes: readFileSync(`examples/reference-data/${list.name}.csv`),
}));

const CELLS: Record<string, fc.Arbitrary<string>> = {
  CHOICE: fc.oneof(family, currency, oneOf('EASTERN OPEN CLOSED CONFIRMED LIST THURSDAY WEEKLY')),
  DATE: date,
  DECIMAL: decimal,
  NAME: fc.oneof(asset, oneOf('RI D1 NG-12.99 RTS-1.10')),
  OPTION: scene.map(({ code }) => code),
};

/** The example's text with one cell replaced by another value of its kind, or left as it is. */
function textOf(list: List, example: string): fc.Arbitrary<string> {
  const rows = example.split('\n').map((line) => line.split(','));
  const changes = list.columns.map(({ name, kind }) =>
    fc.record({ column: fc.constant(rows[0]?.indexOf(name)), value: CELLS[kind] ?? fc.string() }),
  );
  return fc
    .record({
      row: fc.integer({ min: 1, max: rows.length }),
      change: fc.oneof(...changes),
      lead: fc.constantFrom('', '', 'Справочник\n\n', 'sep=;\n'),
      separator: fc.constantFrom(',', ';', '\t'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
    })
    .map(({ row, change, lead, separator, end }) => {
      const lines = rows.map((cells, i) =>
        cells.map((cell, j) => (i === row && j === change.column ? change.value : cell)),
      );
      return lead + lines.map((cells) => cells.join(separator)).join(end);
    });
}

/** One file of the example folder, spoilt. */
export const referenceFile: fc.Arbitrary<{ name: string; base64: string }> = fc.oneof(
  ...EXAMPLE_FILES.map(({ list, name, bytes }) =>
    encoded(around(textOf(list, bytes.toString()))).map((base64) => ({ name, base64 })),
  ),
);
