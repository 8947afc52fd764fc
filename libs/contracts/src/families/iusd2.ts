import { clausesOf, type FamilyRules } from './family';

const TITLE = 'Спецификация расчётных премиальных опционов европейского типа на индекс IUSD2';
const clause = clausesOf(TITLE);

/** With its strike of zero, `UR200000I5JH` pays the whole dollar index of 29 September 2025. */
export const IUSD2: FamilyRules = {
  family: 'IUSD2',
  exchange: 'EASTERN',
  name: 'Options on the IUSD2 index',
  title: TITLE,
  formats: ['INDEX_12'],
  codePattern: '<asset: 3><strike: 00000><month><year><week><day>',
  example: 'UR200000I5JH',
  assetKind: 'INDEX',
  takesUnknownAssets: true,
  style: 'EUROPEAN',
  settlement: 'CASH',
  zeroStrikeTypes: ['CALL'],
  fixingAt: '14:00',
  money: {
    premiumStyle: 'UPFRONT',
    ratio: 'EXACT',
    settledPer: 'POSITION',
    usesLotCoeff: false,
    clauses: {
      premium: clause('4.1.2'),
      total: clause('4.1.3'),
      intrinsic: clause('4.2.2'),
      settlement: clause('4.2.2'),
    },
  },
  formulas: [
    { name: 'Premium per contract', formula: 'Round(P × W / R; 2)', ...clause('4.1.2') },
    {
      name: 'Settlement per position',
      formula: 'Round(max(0; S − K) × N × W / R; 2)',
      ...clause('4.2.2'),
    },
  ],
};
