import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Contract } from '../contract';
import { natureOf } from '../reference/asset-of';
import { wordsOf } from './registry';

const notOnASecurity = defineReason(
  'RECEIPT_FORMULAS_BORROWED',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `The specification of upfront options on ${asset} is not among those implemented, so the formulas of options on depositary receipts were used.`,
    RU: ({ asset }) =>
      `Спецификация премиальных опционов на ${asset} не реализована, поэтому применены формулы опционов на депозитарные расписки.`,
  },
);

/** The warning for an option whose amounts follow the formulas of another kind of option. */
export function moneyAssumptionOf(contract: Contract): Phrase | undefined {
  const { family, asset } = contract;
  const isSpot = family === 'MOEX_PREMIUM' && natureOf(contract) !== 'SHARE';
  return isSpot ? notOnASecurity({ asset }) : wordsOf(family).moneyAssumption;
}
