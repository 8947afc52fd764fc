import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { bookOf, read } from '../testing/files';
import { differencesCsv } from './differences-csv';
import { positionsCsv } from './positions-csv';
import { statementCsv } from './statement-csv';

const textOf = (chunks) => [...chunks].join('');
const linesOf = (chunks) => textOf(chunks).split('\r\n');

const day = (date) => ({ date, dueDate: date, currency: 'RUB' });
const STATEMENT = {
  obligations: [
    {
      ...day('2026-11-17'),
      account: '=1+1',
      kind: 'PREMIUM',
      contract: { code: 'SBERP161226CE300' },
      amount: '-7.50',
    },
  ],
  futureMargins: [{ ...day('2026-11-16'), account: 'A;"B"', future: 'Si-12.26', amount: '100.00' }],
};
const DIFFERENCES = [
  {
    date: '2026-11-16',
    account: 'A',
    reported: '0.30',
    computed: '0.10',
    causes: [{ kind: 'UNKNOWN', message: 'No cause, sorry.' }],
  },
];

test('a statement is by date, and no name becomes a formula', () => {
  expect(linesOf(statementCsv(STATEMENT, 'EN'))).toEqual([
    '\uFEFFdate,dueDate,account,client,code,kind,amount,currency',
    '2026-11-16,2026-11-16,"A;""B""",,Si-12.26,VARIATION_MARGIN,100.00,RUB',
    "2026-11-17,2026-11-17,'=1+1,,SBERP161226CE300,PREMIUM,-7.50,RUB",
    '',
  ]);
});

test('in Russian it has semicolons, decimal commas and days first', () => {
  expect(linesOf(statementCsv(STATEMENT, 'RU'))[2]).toBe(
    "17.11.2026;17.11.2026;'=1+1;;SBERP161226CE300;Премия;-7,50;RUB",
  );
});

test('a difference is the reported figure less the computed one', () => {
  expect(linesOf(differencesCsv(DIFFERENCES, 'EN'))[1]).toBe(
    '2026-11-16,A,,,0.30,0.10,0.20,UNKNOWN,"No cause, sorry."',
  );
});

test.each(['EN', 'RU'])("output in %s is not taken for a broker's figures", async (language) => {
  const { files, reported } = unwrap(
    await read({
      statement: textOf(statementCsv(STATEMENT, language)),
      differences: textOf(differencesCsv(DIFFERENCES, language)),
      trades: 'account,date,code,quantity,price\nA,2026-11-16,SiZ6,1,80000',
    }),
  );
  expect([files.map(({ kind }) => kind), reported]).toEqual([['OUTPUT', 'OUTPUT', 'TRADES'], []]);
});

test('saved positions come back exactly, under any name', async () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constantFrom('007', '=1+1', ' A ', '1E+05', 'Итого', 'text:A', '#N/A'),
  );
  const position = fc.record({
    account: name,
    client: fc.option(name, { nil: undefined }),
    code: fc.constantFrom('Si-12.26', 'NG-1.27M260127CA3.5'),
    quantity: fc.constantFrom(-1200, 5),
    settlementPrice: fc.constantFrom('3.512', '80100', undefined),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(position, { maxLength: 4 }), async (positions) => {
      const book = await bookOf({ saved: textOf(positionsCsv(positions, '2026-11-16')) });
      expect([book.from, book.positions]).toEqual(['2026-11-17', positions]);
    }),
  );
});
