import { decode } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';

// Four Brent calls, bought at 1.10 on a day that settles at 1.18.
const trade = { code: 'BR-12.26M251126CA75', date: '2026-11-20', quantity: 4, usdRate: '80.1234' };

const { type, underlying, strike, expiry } = unwrap(decode(trade.code));
console.log(`${type} on ${underlying} at ${strike}, until ${expiry.date}`);

const { value } = unwrap(computePremium({ ...trade, price: '1.10' }));
console.log(`Premium: ${value.amount} ${value.currency} a contract`);

const { obligations } = unwrap(
  computeVariationMargin({ ...trade, referencePrice: '1.10', settlementPrice: '1.18' }),
);
for (const { amount, currency, dueDate } of obligations) {
  console.log(`Margin: ${amount} ${currency}, due ${dueDate}`);
}
