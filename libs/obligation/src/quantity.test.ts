import { parseQuantity } from './quantity';

test.each([1, -1, 2_147_483_647, -2_147_483_647])('%d is a quantity', (quantity) => {
  expect(parseQuantity(quantity)).toMatchObject({ ok: true, value: quantity });
});

test.each([0, -0, 1.5, 2_147_483_648, -2_147_483_648, NaN, '3', null])('%p is not', (quantity) => {
  expect(parseQuantity(quantity)).toMatchObject({ errors: [{ code: 'INVALID_INPUT' }] });
});
