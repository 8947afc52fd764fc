import { compareReasons, outlineOfReasons } from './outline';

const outline = (shapes) =>
  outlineOfReasons(Object.entries(shapes).map(([reason, shape]) => ({ reason, shape })));
const changesTo = (shapes) =>
  compareReasons(outline({ NO_PRICE: { date: 'date', side: ['BUY', 'SELL'] } }), outline(shapes));

test('new reasons, details and words are allowed', () => {
  const NO_PRICE = { code: 'text', date: 'date', side: ['SELL', 'BUY', 'BOTH'] };
  expect(changesTo({ NO_PRICE, NO_RATE: {} })).toEqual({ breaks: [], added: ['NO_RATE'] });
});

test.each([
  [{ PRICE_MISSING: {} }, 'is gone'],
  [{ NO_PRICE: { side: ['BUY', 'SELL'] } }, 'has lost the detail date (date)'],
  [{ NO_PRICE: { date: 'month', side: ['BUY', 'SELL'] } }, 'has lost the detail date (date)'],
  [{ NO_PRICE: { date: 'date', side: ['BUY'] } }, 'has lost the detail side (SELL)'],
])('%j is a break', (shapes, expected) => {
  expect(changesTo(shapes).breaks).toEqual([`The reason NO_PRICE ${expected}.`]);
});
