import { createReferenceData } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from '.';
import { paymentsOf } from './testing/results';

const under = (rows) => ({ referenceData: unwrap(createReferenceData(rows)) });
const paymentOf = (result) => paymentsOf(result).join();

test.each([
  ['2026-12-04', '-9.00 on 2026-12-07'],
  // A Saturday's trade belongs to Monday, and so to the new terms.
  ['2026-12-05', '-90.00 on 2026-12-08'],
  ['2026-12-07', '-90.00 on 2026-12-08'],
])('a split from 2026-12-07 leaves a premium of %s at %s', (date, payment) => {
  const code = 'SBERP161226CE300';
  const context = under({
    decisions: [{ code, from: '2026-12-07', stepValue: '0.1', strike: '30' }],
  });
  expect(paymentOf(computePremium({ code, date, quantity: 2, price: '4.5' }, context))).toBe(
    payment,
  );
});

describe("IUSD2's moved premium date", () => {
  const code = 'UR200000L6HJ';
  const terms = { minStep: '0.0001', stepValue: '0.1' };
  const trade = { code, date: '2026-12-01', quantity: 1, price: '80', terms };

  test.each(['premiumDueDate', 'settlementDate'])('can be given as %s', (field) => {
    const moved = { [field]: '2026-12-04' };
    const context = under({ decisions: [{ code, ...moved }] });
    expect(paymentOf(computePremium(trade, context))).toBe('-80000.00 on 2026-12-04');
    expect(paymentOf(computePremium({ ...trade, terms: { ...terms, ...moved } }))).toBe(
      '-80000.00 on 2026-12-04',
    );
  });

  test('does not reach a later trade', () => {
    const context = under({ decisions: [{ code, premiumDueDate: '2026-12-04' }] });
    expect(paymentOf(computePremium({ ...trade, date: '2026-12-04' }, context))).toBe(
      '-80000.00 on 2026-12-07',
    );
  });
});

describe('variation margin', () => {
  const code = 'BR-12.26M251126CA75';
  const day = { code, quantity: 1, referencePrice: '1.10', settlementPrice: '1.18', usdRate: '80' };

  test("uses the step's value of its own day", () => {
    const context = under({
      decisions: [{ code, from: '2026-11-20', stepValue: '0.2', stepValueCurrency: 'USD' }],
    });
    const on = (date) => paymentOf(computeVariationMargin({ ...day, date }, context));
    expect([on('2026-11-19'), on('2026-11-20')]).toEqual([
      '64.00 on 2026-11-20',
      '128.00 on 2026-11-23',
    ]);
  });

  test('arises on the last trading day and on a moved day of execution, but not between', () => {
    const moved = { ...day, terms: { executionDate: '2026-11-27' } };
    expect(computeVariationMargin({ ...moved, date: '2026-11-25' }).warnings).toEqual([]);
    expect(computeVariationMargin({ ...moved, date: '2026-11-26' }).errors).toMatchObject([
      { code: 'CONTRACT_EXPIRED' },
    ]);
    expect(
      paymentOf(computeVariationMargin({ ...moved, date: '2026-11-27', settlementPrice: '0' })),
    ).toBe('-880.00 on 2026-11-30');
  });

  test('skips a halted day', () => {
    const context = under({ calendar: [{ date: '2026-11-20', status: 'HALTED' }] });
    expect(paymentOf(computeVariationMargin({ ...day, date: '2026-11-19' }, context))).toBe(
      '64.00 on 2026-11-23',
    );
    expect(computeVariationMargin({ ...day, date: '2026-11-20' }, context).errors).toMatchObject([
      { code: 'NOT_A_TRADING_DAY' },
    ]);
  });
});
