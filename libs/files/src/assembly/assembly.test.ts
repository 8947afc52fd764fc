import { unwrap } from 'kopeck/outcome';
import { bookOf, noticesOf, read } from '../testing/files';

const HEADER = 'account,date,code,quantity,price';
const trade = (day, more = '') => `A,2026-11-${day},SiZ6,1,80000${more}`;
const numbered = (...rows) => [`${HEADER},id`, ...rows];
const positionsOf = (day, account = 'A') =>
  `closingDate,account,code,quantity,settlementPrice\n2026-11-${day},${account},SiZ6,2,80000`;
const PRICES = 'code,date,price\nSiZ6,2026-11-02,1\nSiZ6,2026-11-18,1';

describe('repeats', () => {
  // prettier-ignore
  test.each([
    ['a trade in two files', { a: numbered(trade(16, ',1'), trade(16, ',2')), b: numbered(trade(16, ',2'), trade(17, ',3')) }, 3, []],
    ['both sides of one trade', { a: numbered(trade(16, ',1'), 'B,2026-11-16,SiZ6,-1,80000,1') }, 2, []],
    ['equal trades in one file', { a: [HEADER, trade(16), trade(16)] }, 2, []],
    ['equal trades under other numbers', { a: numbered(trade(16, ',1')), b: numbered(trade(16, ',2')) }, 2, []],
    ['equal trades at other times', { a: [`${HEADER},time`, trade(16, ',10:00')], b: [`${HEADER},time`, trade(16, ',10:01')] }, 2, []],
    ['a trade twice in one file', { a: numbered(trade(16, ',1'), trade(16, ',1')) }, 1, ['TRADE_COUNTED_ONCE a 3 id']],
    ['one table in two forms', { a: [HEADER, trade(16)], b: 'Счет;Дата;Бумага;Операция;Кол-во;Цена\nA;16.11.2026;SiZ6;Купля;1;80 000,00' }, 1, ['TABLE_REPEATED b']],
    ['one table sorted two ways', { a: [HEADER, trade(16), trade(17)], b: [HEADER, trade(17), trade(16)] }, 4, ['ROWS_OVERLAP b 2']],
    ['an overlap with no numbers', { a: [HEADER, trade(16)], b: [HEADER, trade(16), trade(17)] }, 3, ['ROWS_OVERLAP b 2']],
  ])('%s', async (_, files, count, notices) => {
    const result = await read(files);
    expect(unwrap(result).book.trades).toHaveLength(count);
    expect(noticesOf(result)).toEqual(notices);
  });

  // prettier-ignore
  test.each([
    [{ a: numbered(trade(16, ',1')), b: numbered(trade(17, ',1')) }, 'TRADE_NUMBER_REUSED b 2 id'],
    [{ a: [`${HEADER},time`, trade(16, ',9:00')], b: [`${HEADER},time`, trade(16, ',09:00:00'), trade(17, ',9:00')] }, 'TRADES_OVERLAP b 2'],
  ])('are refused where they cannot be told apart: %#', async (files, notice) => {
    expect(noticesOf(await read(files))).toEqual([notice]);
  });

  test('of positions and of reported figures count once too', async () => {
    const [positions, figures] = [positionsOf(13), 'account,date,amount\nA,2026-11-16,5'];
    const { book, reported } = unwrap(
      await read({ a: positions, b: positions, c: figures, d: figures }),
    );
    expect([book.positions.length, reported.length]).toEqual([1, 1]);
  });
});

describe('the period', () => {
  // prettier-ignore
  test.each([
    ['from the first trade to the last price', { t: [HEADER, trade(17), trade(16)], PRICES }, {}, '16', '18'],
    ['to the day that clears a weekend trade', { t: [HEADER, trade(13), trade(14)] }, {}, '13', '16'],
    ['from the day after the positions', { p: positionsOf(12), t: [HEADER, trade(17)] }, {}, '13', '17'],
    ['as it is given', { t: [HEADER, trade(16)], PRICES }, { from: '13.11.2026', to: '2026-11-17' }, '13', '17'],
  ])('runs %s', async (_, files, options, from, to) => {
    expect(await bookOf(files, options)).toMatchObject({ from: `2026-11-${from}`, to: `2026-11-${to}`, marginDeliveries: true });
  });

  test('counts the trades after its end', async () => {
    const { files } = unwrap(
      await read({ t: [HEADER, trade(16), trade(17)] }, { to: '2026-11-16' }),
    );
    expect(files).toMatchObject([
      { rows: 1, leftOut: [{ reason: 'LEFT_OUT_AFTER_PERIOD', rows: 1 }] },
    ]);
  });

  test('does not count twice what the positions already hold', async () => {
    const result = await read({ t: [HEADER, trade(12), trade(17)], p: positionsOf(13) });
    expect(unwrap(result).book).toMatchObject({
      positions: [{ quantity: 2 }],
      trades: [{ date: '2026-11-17' }],
    });
    expect(noticesOf(result)).toEqual(['EARLIER_ROWS_IN_POSITIONS p 2 closingDate']);
  });

  test('does not open with its own closing positions', async () => {
    const book = await bookOf({ t: [HEADER, trade(16)], PRICES, p: positionsOf(18) });
    expect(book).toMatchObject({ from: '2026-11-16', positions: [], trades: [{ quantity: 1 }] });
  });

  // prettier-ignore
  test.each([
    [{ PRICES }, {}, 'NOTHING_TO_CLEAR'],
    [{ p: 'account,code,quantity\nA,SiZ6,1' }, {}, 'PERIOD_START_UNKNOWN from'],
    [{ p: positionsOf(12), PRICES }, { from: '2026-11-17' }, 'POSITIONS_NOT_AT_START p 2 closingDate'],
    [{ t: [HEADER, trade(12), trade(17)], p: positionsOf(13, 'B') }, {}, 'ACCOUNT_TAKEN_AS_FLAT p 2 closingDate'],
  ])('is not guessed in silence: %#', async (files, options, notice) => {
    expect(noticesOf(await read(files, options))).toContain(notice);
  });
});
