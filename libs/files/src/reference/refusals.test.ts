import { errorsOf, named } from '../testing/files';
import { readReferenceData } from './read-reference-data';

const errorsIn = async (files) => errorsOf(await readReferenceData(named(files)));

/** Each case is a name, a file's content, the place of its one error and a part of the cause. */
function refuses(file, cases) {
  test.each(cases)(`${file}: %s`, async (_, content, place, cause) => {
    const errors = await errorsIn({ [file]: content });
    expect(errors).toEqual([expect.stringContaining(cause)]);
    expect(errors[0].split(': ')[0]).toBe(place ? `${file}, ${place}` : file);
  });
}

// prettier-ignore
refuses('calendar.csv', [
  ['an empty file', '', '', 'The file is empty'],
  ['a damaged workbook', Buffer.from('504b03041400', 'hex'), '', 'workbook'],
  ['a renamed .xls', Buffer.from('d0cf11e0a1b1', 'hex'), '', 'workbook'],
  ['UTF-32', Buffer.from('fffe00006400000061000000', 'hex'), 'line 1', 'zero byte'],
  ['a zero byte', 'date,status\n2027-03-01,CLO\0SED', 'line 2', 'zero byte'],
  ['too many lines', `date,status${'\n,'.repeat(100_000)}`, '', '100001 lines'],
  ['too many columns', `date,status${',note'.repeat(99)}`, 'line 1', 'column 101'],
  ['too many bytes', ' '.repeat(4 * 2 ** 20 + 1), '', 'limit of 4 MB'],
  ['no header', '\n2027-03-01,CLOSED', 'line 2', 'There is no header'],
  ['spaces for separators', 'date status\n2027-03-01 CLOSED', 'line 1', 'commas, semicolons or tabs'],
  ['a false sep= line', 'sep=;\ndate,status', 'line 2', '"sep="'],
  ['a misspelt column', 'date,stauts', 'line 1, column 2', 'Did you mean status?'],
  ['a Cyrillic letter in a name', 'dаte,status', 'line 1, column 1', 'Cyrillic'],
  ['an unknown column', 'date,status,__proto__', 'line 1, column 3', 'Name it note'],
  ['a column given twice', 'date,status,DATE', 'line 1, column 3', 'repeats column 1'],
  ['a missing column', 'exchange,date', 'line 1', 'no column status'],
  ['a repeated header', 'date,status\nDate,Status', 'line 2', 'repeats the header'],
  ['data above the header', '2027-03-01,CLOSED\ndate,status', 'line 1', 'header is on line 2'],
  ['faulty data above it', 'Title\n01.03.2027;закрыто\ndate;status', 'line 2', 'looks like data'],
  ['pasted data above it', '01.03.2027;closed\ndate,status', 'line 1', 'looks like data'],
  ['a value under no name', 'date,status,\n2027-03-01,CLOSED,EASTERN', 'line 2, column 3', 'no column name'],
  ['a bare comma in a note', 'date,status,note\n2027-03-01,CLOSED,a, b', 'line 2, column 4', 'quote a value'],
  ['an open quote', 'date,status,note\n\n2027-03-01,CLOSED,"a\n2027-03-02,CLOSED,', 'line 3', 'never closed'],
  ['ditto marks', 'date,status,note\n2027-03-01,CLOSED,"\n2027-03-02,CLOSED,"', 'line 2, column note', 'takes in the rows'],
  ['an empty cell', 'date,status\n2027-03-01', 'line 2, column status', 'empty'],
  ['a wrong word', 'date,status\n2027-03-01,shut', 'line 2, column status', 'OPEN, CLOSED, HALTED'],
  ['a Cyrillic word', 'exchange,date,status\nМОЕХ,2027-03-01,OPEN', 'line 2, column exchange', 'Cyrillic'],
  ['a date with slashes', 'date,status\n03/04/2027,OPEN', 'line 2, column date', 'ambiguous'],
  ['an evening', 'date,status\n01.03.2021 19:30,OPEN', 'line 2, column date', 'evening session'],
  ["Excel's day number", 'date,status\n46447,OPEN', 'line 2, column date', "Excel's number"],
  ['a narrow column', 'date,status\n########,OPEN', 'line 2, column date', 'narrow column'],
  ['a conflict', 'date,status\n2027-03-01,OPEN\n01.03.2027,CLOSED', 'line 3, column status', 'both open and closed'],
  [
    'lines are counted as an editor counts them',
    'sep=;\r\nTitle\r\n\r\ndate;status;note\r\n01.03.2027;OPEN;"a\r\nb"\r\n;;\r\n30.02.2027;OPEN;"c\nd"',
    'line 8, column date',
    'does not exist',
  ],
]);

// prettier-ignore
refuses('assets.csv', [
  ['a shortened column', 'asset,step_value_cur', 'line 1, column 2', 'mean step_value_currency?'],
  ['an asset above the header', 'sber;0,01\nasset;min_step', 'line 1', 'looks like data'],
  ['a comma that may mark thousands', 'asset;lot_coeff\nUR2;1,234', 'line 2, column lot_coeff', 'ambiguous'],
  ['a bare decimal comma', 'asset,min_step\nUR2,0,5', 'line 2, column min_step', '"0,5" may be one value'],
  ['one that fills an empty cell', 'asset,min_step,step_value\nUR2,2,5,', 'line 2, column min_step', 'decimal comma'],
  ['one in a short row', 'asset,min_step,step_value,lot_coeff\nUR2,2,5', 'line 2, column min_step', 'decimal comma'],
  ['one that fills the note', 'asset,min_step,note\nUR2,2,5', 'line 2, column min_step', 'decimal comma'],
  ['one before a zero', 'asset,min_step,step_value\nUR2,1,05', 'line 2, column min_step', 'decimal comma'],
  ...['01.май', 'янв.25', '1-May', '01.05.2026', '5/1/2026'].map((date) =>
    [`a number turned into ${date}`, `asset;min_step\nUR2;${date}`, 'line 2, column min_step', 'is a date']),
  ['an exponent', 'asset;min_step\nUR2;1,23E-05', 'line 2, column min_step', 'exponent'],
  ['a code turned into one', 'asset;family\n1,00E+05;IUSD2', 'line 2, column asset', 'exponent'],
  ['a failed formula', 'asset;lot_coeff\nSBER;#ЗНАЧ!', 'line 2, column lot_coeff', 'failed formula'],
  ['a step of zero', 'asset;Min Step\nRTS;10\nUR2;0', 'line 3, column min_step', 'above zero'],
  ['a value that looks like a field', 'asset;min_step\nUR2;minStep', 'line 2, column min_step', '"minStep"'],
]);

// prettier-ignore
refuses('last-trading-days.csv', [
  ['a closed day', 'asset,date\nNG,2027-01-24', 'line 2, column date', 'not a trading day'],
  ["another asset's future", 'asset,date,underlying\nNG,2027-01-26,BR-2.27', 'line 2, column underlying', 'not of the asset NG'],
]);

// prettier-ignore
refuses('decisions.csv', [
  ['no subject', 'asset,min_step\nRTS,5', 'line 2', 'with its series_date'],
  ['a code cut at its comma', 'code,strike,min_step\nNG-1.27M260127CA3,5,,0.1', 'line 2, column code', 'decimal comma'],
]);

test('every file that cannot be read is told of at once', async () => {
  const files = { 'calendar.csv': 'dat,status', 'assets.csv': 'aset,family', 'extra.csv': '' };
  expect(await errorsIn(files)).toHaveLength(3);
});

test('a sound row is not blamed for resting on a faulty one', async () => {
  const files = {
    'last-trading-days.csv': 'asset,date\nNG,03/04/2027\nNG,2027-05-32',
    'decisions.csv': 'asset,series_date,last_trading_day\nNG,2027-04-27,2027-04-26',
  };
  expect(await errorsIn(files)).toEqual([
    expect.stringMatching(/^last-trading-days.csv, line 2, column date: /),
    expect.stringMatching(/^last-trading-days.csv, line 3, column date: /),
  ]);
});
