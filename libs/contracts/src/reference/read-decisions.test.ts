import { unwrap } from 'kopeck/outcome';
import { createReferenceData, listOptions, listSeries } from '..';
import { read, refusal, using } from '../testing/helpers';

const CODE = 'RTS-3.22M170322CA100000';
const SERIES = { asset: 'RTS', seriesDate: '2022-03-17' };
const MOVE = { ...SERIES, lastTradingDay: '2022-04-01' };

describe.each([
  ['still open', []],
  ['now closed', [{ date: '2022-03-17', status: 'CLOSED' }]],
])('a series moved from a day that is %s', (_, calendar) => {
  const context = using({
    calendar,
    decisions: [{ code: 'RI100000BC2', seriesDate: '2022-03-17', strike: 5 }, MOVE],
  });
  const moved = {
    longCode: CODE,
    shortCode: 'RI100000BC2',
    strike: '5',
    expiry: { date: '2022-04-01', basis: 'LISTED' },
  };
  const between = (from, to) => unwrap(listSeries({ asset: 'RTS', from, to }, context));

  test.each([CODE, 'RI100000BC2'])('keeps the code %s', (code) => {
    expect(read(code, '2022-03-01', context)).toMatchObject(moved);
  });

  test('is listed under its new day only, with the old codes in its chain', () => {
    expect(between('2022-03-14', '2022-03-20')).toEqual([]);
    const [series] = between('2022-04-01', '2022-04-01');
    const chain = listOptions(
      series,
      { strikes: { from: 100000, to: 100000, step: 1 }, type: 'CALL' },
      context,
    );
    expect(chain.value).toMatchObject([moved]);
  });
});

test("a contract's decision lies over its series', and the caller's terms over both", () => {
  const context = using({
    decisions: [MOVE, { ...SERIES, minStep: 5 }, { code: CODE, lastTradingDay: '2022-04-04' }],
  });
  const summary = (code, terms) => {
    const contract = read(code, null, { ...context, terms });
    return `${contract.expiry.date} ${contract.terms.minStep}`;
  };
  expect(summary('RTS-3.22M170322PA100000')).toBe('2022-04-01 5');
  expect(summary(CODE)).toBe('2022-04-04 5');
  expect(summary(CODE, { lastTradingDay: '2022-04-05' })).toBe('2022-04-05 5');
  expect(summary('RTS-3.22M100322CA100000')).toBe('2022-03-10 10');
});

test.each([{ asset: 'UR2' }, { code: 'UR200000I5JH' }])(
  'IUSD2 5.1: a decision on %j holds for its own decade',
  (subject) => {
    const context = using({
      decisions: [
        { ...subject, seriesDate: '2025-09-29', strike: 1, settlementDate: '2025-10-02' },
      ],
    });
    expect(read('UR200000I5JH', '2025-01-01', context)).toMatchObject({
      strike: '1',
      expiry: { settlementDate: '2025-10-02' },
    });
    expect(read('UR200000I5JH', '2015-01-01', context).strike).toBe('0');
  },
);

test.each([
  [{ ...MOVE, lastTradingDay: '2022-04-04' }, 'lastTradingDay', 'An earlier row'],
  [{ ...MOVE, code: CODE }, '', 'one of the two'],
  [{ asset: 'RTS', minStep: 1 }, '', 'one of the two'],
  [SERIES, '', 'changes nothing'],
  [{ ...SERIES, strik: 1 }, '', '"strik" is not one of'],
  [{ ...SERIES, strike: 1 }, 'strike', 'many strikes'],
  [{ ...SERIES, underlying: 'RTS' }, 'underlying', 'with its month'],
  [{ ...SERIES, settlementDate: '2022-03-16' }, 'settlementDate', 'before the last trading day'],
  [{ ...MOVE, seriesDate: '2022-03-16' }, 'seriesDate', 'No series of RTS'],
  [{ ...MOVE, seriesDate: '2022-03-19' }, 'seriesDate', 'No series of RTS'],
  [{ ...MOVE, asset: 'UR2', seriesDate: '2022-03-08' }, 'seriesDate', 'No code of UR2'],
  [{ asset: 'UR2', seriesDate: '2025-11-01', strike: 1 }, 'seriesDate', 'No code of UR2'],
  [{ code: CODE, lastTradingDay: '2022-03-19' }, 'lastTradingDay', 'not a trading day'],
  [
    { code: CODE, seriesDate: '2022-03-24', strike: 1 },
    'seriesDate',
    'was listed to end on 2022-03-17',
  ],
  [{ code: CODE, family: 'MOEX_ENERGY', strike: 1 }, 'family', 'belong to MOEX_RTS'],
  [{ code: 'RI100000BC2', strike: 1 }, 'seriesDate', 'one digit'],
])('a second row %j is refused', (row, field, words) => {
  expect(createReferenceData({ decisions: [MOVE, row] })).toMatchObject(
    refusal(`INVALID_INPUT decisions.1${field && `.${field}`}`, words),
  );
});

test('a short code with no firm date cannot be the subject', () => {
  expect(
    createReferenceData({ decisions: [{ code: 'BR100BC2', lastTradingDay: '2022-03-29' }] }),
  ).toMatchObject(refusal('EXPIRY_UNKNOWN decisions.0.code', 'Give the long code'));
});
