import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { DataFile } from '../../../apps/api/src/reference-data/load-files';
import { type CellKind, type Sheet, SHEETS } from '../../../apps/api/src/reference-data/sheets';
import { scene } from './scene';
import { around } from './text';
import { asset, currency, date, decimal, family, oneOf } from './values';

export const EXAMPLE_FILES: readonly DataFile[] = SHEETS.map((sheet) => ({
  sheet,
  path: sheet.file,
  bytes: readFileSync(`examples/reference-data/${sheet.file}`),
}));

const CELLS: Record<CellKind, fc.Arbitrary<string>> = {
  CHOICE: fc.oneof(family, currency, oneOf('EASTERN OPEN CLOSED CONFIRMED LIST THURSDAY WEEKLY')),
  DATE: date,
  DECIMAL: decimal,
  NAME: fc.oneof(asset, oneOf('RI D1 NG-12.99 RTS-1.10')),
  OPTION: scene.map(({ code }) => code),
  NOTE: fc.string(),
};

const ENCODINGS: ((text: string) => Uint8Array)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le').subarray(1),
  (text) => Buffer.from(text, 'latin1'),
];

/** The example's text with one cell replaced by another value of its kind, or left as it is. */
function textOf(sheet: Sheet, example: string): fc.Arbitrary<string> {
  const rows = example.split('\n').map((line) => line.split(','));
  const changes = sheet.columns.map(({ name, kind }) =>
    fc.record({ column: fc.constant(rows[0]?.indexOf(name)), value: CELLS[kind] }),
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

/** One file of the example folder, spoilt. Bytes are in base64, so that a failure prints short. */
export const csvFile: fc.Arbitrary<{ path: string; base64: string }> = fc.oneof(
  ...EXAMPLE_FILES.map(({ sheet, path, bytes }) => {
    const encoded = fc
      .tuple(around(textOf(sheet, Buffer.from(bytes).toString())), fc.constantFrom(...ENCODINGS))
      .map(([text, encode]) => encode(text));
    return fc
      .oneof({ arbitrary: encoded, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 })
      .map((content) => ({ path, base64: Buffer.from(content).toString('base64') }));
  }),
);
