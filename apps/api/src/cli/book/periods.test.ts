import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  EXAMPLE,
  EXAMPLE_TOTALS,
  exampleFile,
  kopeck,
  kopeckJson,
  lines,
  useFolders,
} from '../testing/run-command';

const folderWith = useFolders();

/** As version 1.1 saves the example's positions of 17 November. Users keep such files: never edit it. */
const SAVED_BY_1_1 =
  '\uFEFFclosingDate,account,client,code,quantity,settlementPrice\r\n' +
  '2026-11-17,DEMO,,BR-12.26,-2,64.37\r\n' +
  '2026-11-17,DEMO,,BR-12.26M191126CA63,4,1.71\r\n' +
  '2026-11-17,DEMO,,BR-12.26M191126CA67,-2,0.16\r\n';

/** A Friday, a Saturday's trade and a Monday, under names that CSV must guard. */
const WEEKEND = {
  'trades.csv': lines(
    'account,client,code,date,quantity,price',
    '=1+1,007,SiZ6,2026-11-13,2,80000',
    '=1+1,007,SiZ6,2026-11-14,1,80150',
    '"Б, В",,SiZ6,2026-11-13,-1,80050',
  ),
  'prices.csv': lines('code,date,price', 'SiZ6,2026-11-13,80100', 'SiZ6,2026-11-16,80300'),
};
const MONDAY = [
  { account: '=1+1', client: '007', amount: '550.00' },
  { account: 'Б, В', client: null, amount: '-200.00' },
];

async function inTwoRuns(folder, to) {
  const saved = join(folderWith(), 'positions.csv');
  const first = await kopeckJson(['clear', folder, '--to', to, '--save-positions', saved]);
  const second = await kopeckJson(['clear', folder, saved]);
  return { first, second, saved: readFileSync(saved, 'utf8') };
}

test.each(['16', '17', '18', '19'])(
  'two runs that part on the %sth give the amounts of one',
  async (day) => {
    const { first, second } = await inTwoRuns(EXAMPLE, `2026-11-${day}`);
    expect([...first.totals, ...second.totals]).toEqual(EXAMPLE_TOTALS);
    expect(second.positions).toMatchObject([{ code: 'BR-12.26', quantity: 1 }]);
  },
);

test.each(['13', '14', '15'])(
  "parting on the %sth keeps a Saturday's trade and odd names",
  async (day) => {
    const { second } = await inTwoRuns(folderWith(WEEKEND), `2026-11-${day}`);
    expect(second.totals).toMatchObject(MONDAY);
  },
);

test('positions are saved as version 1.1 saved them', async () => {
  expect((await inTwoRuns(EXAMPLE, '2026-11-17')).saved).toBe(SAVED_BY_1_1);
});

test('positions that version 1.1 saved open the next day, with no earlier trade or price', async () => {
  const later = (name) => exampleFile(name).replace(/^.*2026-11-1[67].*\n/gm, '');
  const files = {
    'positions.csv': SAVED_BY_1_1,
    'trades.csv': later('trades.csv'),
    'prices.csv': later('prices.csv'),
  };
  expect(await kopeckJson(['clear', folderWith(files, EXAMPLE)])).toMatchObject({
    from: '2026-11-18',
    warnings: [],
    totals: EXAMPLE_TOTALS.slice(2),
  });
});

describe('--from after the first trade', () => {
  test.each([1, 2, 3, 4])(
    'by %i days opens with the positions of the earlier ones',
    async (days) => {
      const { totals, warnings } = await kopeckJson([
        'clear',
        EXAMPLE,
        '--from',
        `2026-11-${16 + days}`,
      ]);
      expect(totals).toEqual(EXAMPLE_TOTALS.slice(days));
      expect(warnings).toMatchObject([{ reason: 'EARLIER_DAYS_CLEARED_FIRST' }]);
    },
  );

  test.each(['14', '15', '16'])("on the %sth keeps a Saturday's trade", async (day) => {
    const { totals } = await kopeckJson(['clear', folderWith(WEEKEND), '--from', `2026-11-${day}`]);
    expect(totals).toMatchObject(MONDAY);
  });

  test('starts from saved positions, if there are trades since', async () => {
    const folder = folderWith({ 'positions.csv': SAVED_BY_1_1 }, EXAMPLE);
    expect((await kopeckJson(['clear', folder, '--from', '2026-11-20'])).totals).toEqual(
      EXAMPLE_TOTALS.slice(4),
    );
  });

  test('refuses stale positions with no trades since, as a file may have been forgotten', async () => {
    const files = { 'positions.csv': SAVED_BY_1_1, 'trades.csv': '' };
    const { errors } = await kopeckJson([
      'clear',
      folderWith(files, EXAMPLE),
      '--from',
      '2026-11-20',
    ]);
    expect(errors).toMatchObject([{ reason: 'POSITIONS_NOT_AT_START' }]);
  });

  test('refuses positions with no date, which may already hold those trades', async () => {
    const files = { 'positions.csv': lines('account,code,quantity', 'DEMO,BRZ6,-2') };
    const { status, stderr } = await kopeck([
      'clear',
      folderWith(files, EXAMPLE),
      '--from',
      '2026-11-17',
    ]);
    expect(status).toBe(2);
    expect(stderr).toContain('trades.csv, line 2');
  });
});

test('--to before the start is refused by its name', async () => {
  expect((await kopeck(['clear', EXAMPLE, '--to', '2026-11-10'])).stderr).toContain(
    'error: --to: ',
  );
});
