import { clausesOf, type FamilyRules } from './family';

const TITLE = 'Спецификация опционов на депозитарные расписки';
const clause = clausesOf(TITLE);

/** The receipts specification also serves for share options, such as `SBERP170523CE130`. */
export const MOEX_PREMIUM: FamilyRules = {
  family: 'MOEX_PREMIUM',
  exchange: 'MOEX',
  name: 'Options on depositary receipts and shares',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  codePattern: '<security>P<DDMMYY><C|P>E<strike>',
  example: 'SBERP170523CE130',
  assetKind: 'SECURITY',
  takesUnknownAssets: true,
  style: 'EUROPEAN',
  settlement: 'CASH',
  doubts: ({ style }) =>
    style === 'AMERICAN'
      ? [
          'The receipts specification has only European options (1.2). The letter A was taken as written.',
        ]
      : [],
  money: {
    premiumStyle: 'UPFRONT',
    ratio: 'ROUNDED',
    settledPer: 'CONTRACT',
    usesLotCoeff: true,
    clauses: {
      premium: clause('2.1.3'),
      total: clause('2.1.1'),
      intrinsic: clause('2.2.2'),
      settlement: clause('2.2.3'),
    },
  },
  formulas: [
    { name: 'Premium per contract', formula: 'Round(P × Round(W / R; 5); 2)', ...clause('2.1.3') },
    {
      name: 'Intrinsic value',
      formula: 'max(0; S × Lot_Coeff − K) for a call, max(0; K − S × Lot_Coeff) for a put',
      ...clause('2.2.2'),
    },
    {
      name: 'Settlement per contract',
      formula: 'Round(intrinsic value × Round(W / R; 5); 2)',
      ...clause('2.2.3'),
    },
  ],
};
