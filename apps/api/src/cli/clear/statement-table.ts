import type { Position, Statement, Total } from 'kopeck/clearing';
import { groupBy, inKeyOrder } from '../output/group-by';
import { type Period, titleOf } from '../output/own-output';
import { type Column, type Layout, tableOf } from '../output/table';
import { printable } from '../output/text';
import type { Words } from '../output/words';
import { type Amount, amountsOf, instrumentOf, keyOf, kindOf, type Owner } from './amounts';
import { MONEY, OWNER, TITLES } from './columns';
import { grandTotalsOf } from './grand-totals';
import { StepPrinter } from './steps';

const KINDS = [
  ['VARIATION_MARGIN', { EN: 'Variation margin', RU: 'Вариационная маржа' }],
  ['PREMIUM', { EN: 'Premiums', RU: 'Премии' }],
  ['CASH_SETTLEMENT', { EN: 'Cash settlements', RU: 'Расчёты при исполнении' }],
] as const;

const WORDS = {
  signs: {
    EN: 'The account receives a positive amount, and pays a negative one.',
    RU: 'Положительная сумма — к получению, отрицательная — к уплате.',
  },
  account: { EN: 'Account', RU: 'Счёт' },
  client: { EN: 'client', RU: 'клиент' },
  deliveries: { EN: 'Futures delivered', RU: 'Фьючерсы, открытые при исполнении' },
  totals: { EN: 'Net by due date', RU: 'Итого по датам оплаты' },
  positions: { EN: 'Closing positions', RU: 'Исходящие позиции' },
  grandTotals: { EN: 'Total for the period', RU: 'Итого за период' },
  nothing: { EN: 'Nothing is owed for the period.', RU: 'Обязательств за период нет.' },
};

const AMOUNTS: readonly Column<Amount>[] = [
  { title: TITLES.date, kind: 'date', of: ({ date }) => date },
  { title: TITLES.contract, of: (amount) => instrumentOf(amount).code },
  {
    title: { EN: 'Short code', RU: 'Краткий код' },
    of: (amount) => instrumentOf(amount).shortCode,
  },
  ...MONEY,
  { title: TITLES.dueDate, kind: 'date', of: ({ dueDate }) => dueDate },
];

const DELIVERIES: readonly Column<Statement['deliveries'][number]>[] = [
  { title: TITLES.date, kind: 'date', of: ({ date }) => date },
  { title: { EN: 'Option', RU: 'Опцион' }, of: ({ contract }) => contract.code },
  { title: { EN: 'Future', RU: 'Фьючерс' }, of: ({ future }) => future },
  { title: TITLES.quantity, kind: 'number', of: ({ quantity }) => quantity },
  { title: { EN: 'Price', RU: 'Цена' }, kind: 'number', of: ({ price }) => price },
];

const TOTALS: readonly Column<Total>[] = [
  { title: TITLES.dueDate, kind: 'date', of: ({ dueDate }) => dueDate },
  ...MONEY,
];

const POSITIONS: readonly Column<Position>[] = [
  { title: TITLES.contract, of: ({ code }) => code },
  { title: TITLES.quantity, kind: 'number', of: ({ quantity }) => quantity },
  {
    title: { EN: 'Settlement price', RU: 'Расчётная цена' },
    kind: 'number',
    of: ({ settlementPrice }) => settlementPrice,
  },
];

/** The statement for a person: each owner's amounts, payments and positions, and then all the sums. */
export function* statementTable(
  statement: Statement,
  period: Period,
  layout: Layout,
): Generator<string> {
  const { language, explain } = layout;
  function* section<Row>(
    heading: Words,
    columns: readonly Column<Row>[],
    rows: readonly Row[] = [],
    under?: (row: Row) => Iterable<string>,
  ): Generator<string> {
    if (rows.length === 0) return;
    yield* ['', heading[language]];
    yield* tableOf(columns, rows, language, under);
  }
  const steps = new StepPrinter(layout);
  const stepsOf = (amount: Amount): Iterable<string> =>
    explain ? steps.linesOf(amount.steps()) : [];
  const amounts = groupBy(amountsOf(statement), keyOf);
  const deliveries = groupBy(statement.deliveries, keyOf);
  const totals = groupBy(statement.totals, keyOf);
  const positions = groupBy(statement.positions, keyOf);
  const owners = new Map<string, [Owner, ...Owner[]]>([...amounts, ...deliveries, ...positions]);

  yield titleOf('statement', period, language);
  yield (statement.totals.length > 0 ? WORDS.signs : WORDS.nothing)[language];
  for (const [owner] of inKeyOrder(owners)) {
    const key = keyOf(owner);
    const client = owner.client === null ? '' : `, ${WORDS.client[language]} ${owner.client}`;
    yield* ['', printable(`== ${WORDS.account[language]} ${owner.account}${client} ==`)];
    const byKind = groupBy(amounts.get(key) ?? [], kindOf);
    for (const [kind, heading] of KINDS)
      yield* section(heading, AMOUNTS, byKind.get(kind), stepsOf);
    yield* section(WORDS.deliveries, DELIVERIES, deliveries.get(key));
    yield* section(WORDS.totals, TOTALS, totals.get(key));
    yield* section(WORDS.positions, POSITIONS, positions.get(key));
  }
  yield* steps.sources();
  yield* section(
    WORDS.grandTotals,
    [...OWNER, ...MONEY],
    grandTotalsOf(statement.totals, language),
  );
}
