import { createReferenceData, listAssets } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { named, windows1251 } from '../testing/files';
import { readReferenceData } from './read-reference-data';

const MEANT = {
  calendar: [
    { exchange: 'MOEX', date: '2027-02-20', status: 'OPEN' },
    { exchange: 'EASTERN', date: '2027-03-01', status: 'CLOSED' },
  ],
  assets: [
    { asset: 'DEMO', family: 'MOEX_PREMIUM', minStep: '0.5', stepValue: '1250.25', lotCoeff: '10' },
    { asset: 'UR2', minStep: '1', stepValue: '5' },
  ],
  lastTradingDays: [{ asset: 'NG', date: '2027-02-04', underlying: 'NG-3.27', cycle: 'WEEKLY' }],
  decisions: [
    { code: 'DEMOP170327CE300', strike: '150.5' },
    { asset: 'NG', seriesDate: '2027-02-04', lastTradingDay: '2027-02-03' },
  ],
};

const TABLES = {
  'calendar.csv': [
    'exchange|date|status|note',
    'MOEX|2027-02-20|OPEN|Суббота',
    'EASTERN|2027-03-01|CLOSED|',
  ],
  'assets.csv': [
    'asset|family|min_step|step_value|lot_coeff|note',
    'DEMO|MOEX_PREMIUM|0.5|1250.25|10|Расписка',
    'UR2||1|5||',
  ],
  'last-trading-days.csv': ['asset|date|underlying|cycle|note', 'NG|2027-02-04|NG-3.27|WEEKLY|Газ'],
  'decisions.csv': [
    'code|asset|series_date|last_trading_day|strike|note',
    // The С and Е of this code are Cyrillic, so that a wrong code page cannot go unseen.
    'DEMOP170327СЕ300||||150.5|Дробление',
    '|NG|2027-02-04|2027-02-03||',
  ],
};

const same = (value) => value;
const eachCell = (change) => (rows) => rows.map((cells) => cells.map(change));
const inHeader =
  (change) =>
  ([header, ...rows]) => [header.map(change), ...rows];
const titled =
  (...titles) =>
  (rows) => [...titles, ...rows];
const commas = (cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2');
const dates = (to) => eachCell((cell) => cell.replace(/^(\d{4})-(\d\d)-(\d\d)$/, to));
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

const SPELLINGS = {
  'a clean file': {},
  'UTF-8 with a mark': { encode: (text) => `\uFEFF${text}` },
  'UTF-16 LE with a mark': { encode: (text) => utf16le(`\uFEFF${text}`) },
  'UTF-16 BE with a mark': { encode: (text) => utf16be(`\uFEFF${text}`) },
  'UTF-16 LE with none': { encode: utf16le, edit: titled(['Справочник']) },
  'UTF-16 BE with none': { encode: utf16be, edit: titled(['Справочник']) },
  'Windows-1251': { encode: windows1251 },
  CRLF: { end: '\r\n' },
  CR: { end: '\r' },
  'no last line ending': { encode: (text) => text.trimEnd() },
  'Ctrl-Z at the end': { encode: (text) => `${text}\x1a` },
  'a sep= line': { edit: titled(['sep=;']), separator: ';' },
  'a sep= line after a mark': { separator: '|', encode: (text) => `\uFEFFsep=|\r\n${text}` },
  'decimal commas in quotes': { edit: eachCell((cell) => `"${commas(cell)}"`) },
  'bare decimal commas': { edit: eachCell(commas), separator: ';' },
  'spaced thousands': {
    edit: eachCell((cell) => cell.replace('1250.25', '1\u00A0250,25')),
    separator: '\t',
  },
  'DD.MM.YYYY': { edit: dates('$3.$2.$1') },
  'an exponent that lost nothing': { edit: eachCell((cell) => cell.replace(/^0.5$/, '5E-01')) },
  'a time of 0:00': { edit: dates('$3.$2.$1 0:00') },
  'a time of 00:00:00': { edit: dates('$1-$2-$3T00:00:00') },
  'a header in capitals with spaces': {
    edit: inHeader((name) => name.toUpperCase().replaceAll('_', ' ')),
  },
  'a header with hyphens': { edit: inHeader((name) => name.replaceAll('_', '-')) },
  'a header in camelCase': {
    edit: inHeader((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())),
  },
  'a header wrapped in its cells': { edit: inHeader((name) => `"${name.replace('_', '\n')}"`) },
  'columns in reverse': { edit: (rows) => rows.map((cells) => cells.toReversed()) },
  'values in small letters': { edit: eachCell((cell) => cell.toLowerCase()) },
  'padded cells': { edit: eachCell((cell) => ` ${cell}\u00A0 `) },
  'padded quotes': { edit: eachCell((cell) => ` "${cell}" `) },
  'titles with other separators and quotes': {
    edit: titled(['"Ромашка" ООО, отдел расчетов; версия 2, итог'], ['Date', '21.12.2026'], ['']),
  },
  'empty rows': { edit: (rows) => rows.flatMap((cells) => [[''], cells, ['', ' ', '']]) },
  'empty columns': { edit: (rows) => rows.map((cells) => ['', ...cells, '', '']) },
  "all of a sheet's 16,384 columns": {
    edit: (rows) => rows.map((cells) => [...cells, ...Array(16_384 - cells.length).fill('')]),
  },
  'a separator after each data row': {
    edit: ([header, ...rows]) => [header, ...rows.map((cells) => [...cells, ''])],
  },
  'notes over two lines': {
    edit: eachCell((cell) => (/^[А-я]+$/.test(cell) ? `"${cell}, ""да"";\nсм. выше, п. 2"` : cell)),
  },
  'what Russian Excel saves': {
    edit: (rows) => [['Справочник', '', ''], ...dates('$3.$2.$1')(eachCell(commas)(rows))],
    separator: ';',
    end: '\r\n',
    encode: windows1251,
  },
};

const outline = (data) => ({
  days: ['MOEX', 'EASTERN'].map((exchange) =>
    ['2027-02-20', '2027-03-01'].map((date) => data.calendars[exchange].isTradingDay(date)),
  ),
  assets: listAssets(null, { referenceData: data }),
  listings: data.listings,
  decisions: [data.seriesDecisions, data.decisions],
});
const expected = outline(unwrap(createReferenceData(MEANT)));

describe.each(Object.entries(SPELLINGS))('%s', (_, spelling) => {
  const { edit = same, end = '\n', encode = same } = spelling;
  const separators = spelling.separator ? [spelling.separator] : [',', ';', '\t'];

  test.each(separators)('with %j between cells gives the plain value', async (separator) => {
    const files = Object.entries(TABLES).map(([name, lines]) => {
      const rows = edit(lines.map((line) => line.split('|')));
      return [name, encode(rows.map((cells) => cells.join(separator) + end).join(''))];
    });
    expect(outline(unwrap(await readReferenceData(named(Object.fromEntries(files)))))).toEqual(
      expected,
    );
  });
});
