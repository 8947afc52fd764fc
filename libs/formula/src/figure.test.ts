import { Figure } from '.';

const { of, round, max, sum, ZERO } = Figure;
const CITATION = { specification: 'A specification', clause: '2.1.3' };

test.each([
  ['(5 − 2) × 4', '12', of(5).minus(of(2)).times(of(4))],
  ['4 × (5 − 2)', '12', of(4).times(of(5).minus(of(2)))],
  ['5 − (2 + 1)', '2', of(5).minus(sum([of(2), of(1)]))],
  ['5 − 2 − 1', '2', of(5).minus(of(2)).minus(of(1))],
  ['5 − 2 × 2', '1', of(5).minus(of(2).times(of(2)))],
  ['-5 × (-2)', '10', of(-5).times(of(-2))],
  ['0.1 + 0.2 + (-0.3)', '0', sum([of('0.1'), of('0.2'), of('-0.3')])],
  ['0', '0', sum([])],
  ['max(0; 2 − 5)', '0', max(ZERO, of(2).minus(of(5)))],
  ['max(0; 5 − 2)', '3', max(ZERO, of(5).minus(of(2)))],
  ['Round(-0.004; 2)', '0.00', round(of('-0.004'), 2)],
  ['Round(2.5; 2) × 3', '7.50', round(of('2.5'), 2).times(of(3))],
  ['Round(0.015 × 1 / 3; 2)', '0.01', round(of('0.015').times(of(1)).over(of(3)), 2)],
  [
    'Round((3 − 1) / (2 × 3); 5)',
    '0.33333',
    round(
      of(3)
        .minus(of(1))
        .over(of(2).times(of(3))),
      5,
    ),
  ],
])('%s is %s', (formula, value, figure) => {
  expect(figure.step('Result', CITATION).explain()).toEqual([
    { label: 'Result', formula, value, ...CITATION },
  ]);
});

test('a step is explained once, before those that use it, and then stands as its value', () => {
  const k = round(of('15.29686').over(of(10)), 5).step('k', CITATION);
  const worth = (price) => round(of(price).times(k), 2);
  const margin = worth(1490).minus(worth(1250)).step('Margin', CITATION);
  expect(margin.explain().map(({ label, formula, value }) => [label, formula, value])).toEqual([
    ['k', 'Round(15.29686 / 10; 5)', '1.52969'],
    ['Margin', 'Round(1490 × 1.52969; 2) − Round(1250 × 1.52969; 2)', '367.13'],
  ]);
});

test('a label is written only when the explanation is asked for', () => {
  const label = jest.fn(() => 'Late');
  const figure = of(1).step(label, CITATION).times(of(2));
  expect(String(figure)).toBe('2');
  expect(label).not.toHaveBeenCalled();
  expect(figure.explain()).toMatchObject([{ label: 'Late' }]);
});
