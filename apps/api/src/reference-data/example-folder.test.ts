import { readdirSync, readFileSync } from 'node:fs';
import { unwrap } from 'kopeck/outcome';
import { useServer } from '../testing/client';
import { loadFolder } from './load-folder';

const FOLDER = 'examples/reference-data';

const loaded = loadFolder(FOLDER).then(unwrap);
const { send } = useServer(loaded.then(({ rows }) => ({ referenceRows: rows })));

const decode = async (code, fields) =>
  (await send(`{ decode(code: "${code}", asOf: "2027-01-11") { contract { ${fields} } } }`)).data
    .decode.contract;

test('every row says that it is invented', () => {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.csv'));
  expect(files).toHaveLength(4);
  for (const name of files) {
    const [, ...rows] = readFileSync(`${FOLDER}/${name}`, 'utf8').trim().split('\n');
    for (const row of rows) expect(row).toContain(',Invented');
  }
});

test('gas series come from the list, with the April one moved', async () => {
  const { data } = await send(`{
    series(input: { asset: "NG", from: "2027-01-01", to: "2027-04-30" }) {
      errors { message }
      series { underlying cycle expiry { date basis } }
    }
  }`);
  expect(data.series).toEqual({
    errors: [],
    series: [
      ['2027-01-26', 'NG-1.27', 'MONTHLY'],
      ['2027-02-04', 'NG-2.27', 'WEEKLY'],
      ['2027-02-24', 'NG-2.27', 'MONTHLY'],
      ['2027-03-26', 'NG-3.27', 'MONTHLY'],
      ['2027-04-26', 'NG-4.27', 'MONTHLY'],
    ].map(([date, underlying, cycle]) => ({
      underlying,
      cycle,
      expiry: { date, basis: 'LISTED' },
    })),
  });
});

test.each([
  ['NG3.5BC7', 'NG-3.27M260327CA3.5', '2027-03-26'],
  ['NG3BN7A', 'NG-2.27M040227PA3', '2027-02-04'],
  ['NG3BD7', 'NG-4.27M270427CA3', '2027-04-26'],
])('the short gas code %s is %s and ends on %s', async (code, longCode, date) => {
  expect(await decode(code, 'longCode expiry { date basis }')).toEqual({
    longCode,
    expiry: { date, basis: 'LISTED' },
  });
});

test.each([
  ['UR200000I5JH', '0', '0.0001', null],
  ['DEMOLOTP170327CE2500', '2500', '0.5', '10'],
  ['DEMOP170327CE310', '310', '0.01', '1'],
  ['DEMOP170327CE300', '150', '0.01', '2'],
  ['D1300CC7', '150', '0.01', '2'],
])(
  '%s has the strike %s, the step %s and Lot_Coeff %s',
  async (code, strike, minStep, lotCoeff) => {
    expect(await decode(code, 'strike terms { minStep lotCoeff }')).toEqual({
      strike,
      terms: { minStep, lotCoeff },
    });
  },
);

test.each([
  ['2027-02-08', true, false],
  ['2027-02-20', true, true],
  ['2027-02-22', false, false],
  ['2027-05-03', false, true],
])('on %s Moscow trades: %s, and the Eastern Exchange: %s', async (date, moex, eastern) => {
  const { MOEX, EASTERN } = (await loaded).calendars;
  expect([MOEX.isTradingDay(date), EASTERN.isTradingDay(date)]).toEqual([moex, eastern]);
});
