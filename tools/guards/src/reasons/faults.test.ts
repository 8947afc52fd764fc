import { faultsOf } from './faults';

const EN = ({ date }) => `There is no rate for ${date}.`;
const RU = ({ date }) => `Нет курса на ${date}.`;
const faults = (sentences, shape = {}, reason = 'NO_RATE') =>
  faultsOf({ reason, shape: { date: 'date', ...shape }, sentences: { EN, RU, ...sentences } });

test('a sound reason has no faults', () => {
  expect(faults({})).toEqual([]);
});

test.each(
  [
    ['is not Russian', { RU: EN }],
    ['only EN uses date', { RU: 'Нет курса.' }],
    ['is not DD.MM.YYYY', { RU: (values) => `${RU(values)} Курсы есть с 2020-01-01.` }],
    ['a value is lost', { EN: (values) => `${EN(values)} ${values}` }],
    [
      'a value is lost',
      { RU: (values) => RU(values) + { BUY: 'а' }[values.side] },
      { side: ['BUY', 'SELL'] },
    ],
    [
      'a value is lost',
      { RU: (values) => RU(values) + ['', 'а', 'ы'][values.days] },
      { days: 'count' },
    ],
    [
      'only RU uses late',
      { RU: (values) => RU(values) + (values.late ? '!' : '') },
      { late: 'flag' },
    ],
    ['not UPPER_SNAKE', {}, {}, 'noRate'],
  ].map(([fault, ...definition]) => ({ fault, definition })),
)('it finds "$fault"', ({ fault, definition }) => {
  expect(faults(...definition).join('\n')).toContain(fault);
});
