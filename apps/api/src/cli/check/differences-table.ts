import { countedEn, countedRu } from 'kopeck/internal/outcome';
import { messageOf } from 'kopeck/outcome';
import type { Difference, Reconciliation } from 'kopeck/reconciliation';
import { amountsOf, instrumentOf, keyOf } from '../clear/amounts';
import { OWNER, TITLES } from '../clear/columns';
import { StepPrinter } from '../clear/steps';
import { groupBy } from '../output/group-by';
import { type Period, titleOf } from '../output/own-output';
import { type Column, type Layout, tableOf } from '../output/table';
import { wrap } from '../output/text';

const WORDS = {
  EN: {
    wholeDay: '(the whole day)',
    verdict: (matched: number, differing: number): string =>
      `${differing === 0 ? 'No differences' : countedEn(differing, 'difference')}; ${countedEn(matched, 'figure agrees', 'figures agree')}.`,
  },
  RU: {
    wholeDay: '(весь день)',
    verdict: (matched: number, differing: number): string =>
      `${differing === 0 ? 'Расхождений нет' : countedRu(differing, 'расхождение', 'расхождения', 'расхождений')}; ${countedRu(matched, 'сумма совпала', 'суммы совпали', 'сумм совпало')}.`,
  },
};

const ABSENT = '—';

/** The differences for a person, each above its causes and, if asked, the steps to our figure. */
export function* differencesTable(
  { statement, matched, differences }: Reconciliation,
  period: Period,
  layout: Layout,
): Generator<string> {
  const { language, width, explain } = layout;
  const words = WORDS[language];
  const columns: readonly Column<Difference>[] = [
    ...OWNER,
    { title: TITLES.date, kind: 'date', of: ({ date }) => date },
    { title: TITLES.contract, of: ({ code }) => code ?? words.wholeDay },
    {
      title: { EN: 'Reported', RU: 'У брокера' },
      kind: 'number',
      of: ({ reported }) => reported ?? ABSENT,
    },
    {
      title: { EN: 'Computed', RU: 'По расчёту' },
      kind: 'number',
      of: ({ computed }) => computed ?? ABSENT,
    },
    {
      title: { EN: 'Difference', RU: 'Разница' },
      kind: 'number',
      of: ({ difference }) => difference,
    },
  ];
  const steps = new StepPrinter(layout);
  const days = groupBy(
    explain ? amountsOf(statement) : [],
    (amount) => amount.date + keyOf(amount),
  );

  function* causesOf(difference: Difference): Generator<string> {
    const causes = difference.causes.map((cause) => messageOf(cause, language));
    for (const cause of causes.length > 0 ? causes : [messageOf(difference, language)])
      yield* wrap(cause, width, '  > ');
    for (const amount of days.get(difference.date + keyOf(difference)) ?? []) {
      const { code } = instrumentOf(amount);
      if (difference.code === null) yield `  ${code}`;
      if (difference.code === null || difference.code === code)
        yield* steps.linesOf(amount.steps());
    }
  }

  yield* [titleOf('check', period, language), ''];
  if (differences.length > 0) {
    yield* tableOf(columns, differences, language, causesOf);
    yield* steps.sources();
    yield '';
  }
  yield words.verdict(matched, differences.length);
}
