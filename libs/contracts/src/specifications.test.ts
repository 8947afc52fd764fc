import { listSpecifications } from '.';
import { read } from './testing/helpers';

test.each([
  ['COMMODITY_ZERO_STRIKE', 'EASTERN', 'R W'],
  ['IUSD2', 'EASTERN', 'R W'],
  ['MOEX_RTS', 'MOEX', 'R W'],
  ['MOEX_ENERGY', 'MOEX', 'R W'],
  ['MOEX_OTHER_MARGINED', 'MOEX', 'R W'],
  ['MOEX_PREMIUM', 'MOEX', 'R W Lot_Coeff'],
])('%s trades on %s, needs %s, and has an example of its own', (family, exchange, symbols) => {
  const specification = listSpecifications().find((each) => each.family === family);
  const example = read(specification.example, '2025-01-01');
  expect(specification.exchange).toBe(exchange);
  expect(specification.parameters.map(({ symbol }) => symbol).join(' ')).toBe(symbols);
  expect(example.family).toBe(family);
  expect(specification.formats).toContain(example.format);
});

test('in Russian, every name and description is Russian, and the codes are the same', () => {
  const english = listSpecifications();
  listSpecifications('RU').forEach(({ name, parameters, formulas, example, title }, index) => {
    const texts = [name, ...parameters.map((p) => p.description), ...formulas.map((f) => f.name)];
    expect(texts.filter((text) => !/[а-я]/.test(text))).toEqual([]);
    expect(english[index]).toMatchObject({ example, title });
  });
});
