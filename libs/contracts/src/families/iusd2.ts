import { clausesOf, type FamilyDefinition } from './family';
import { PREMIUM_PER_CONTRACT } from './formulas';

const TITLE = 'Спецификация расчётных премиальных опционов европейского типа на индекс IUSD2';
const clause = clausesOf(TITLE);

/** With its strike of zero, `UR200000I5JH` pays the whole dollar index of 29 September 2025. */
export const IUSD2: FamilyDefinition = {
  family: 'IUSD2',
  exchange: 'EASTERN',
  title: TITLE,
  formats: ['INDEX_12'],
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
  words: {
    name: { EN: 'Options on the IUSD2 index', RU: 'Опционы на индекс IUSD2' },
    codePattern: {
      EN: '<asset: 3><strike: 00000><month><year><week><day>',
      RU: '<актив: 3><страйк: 00000><месяц><год><неделя><день>',
    },
    formulas: [
      { name: PREMIUM_PER_CONTRACT, formula: 'Round(P × W / R; 2)', ...clause('4.1.2') },
      {
        name: { EN: 'Settlement per position', RU: 'Сумма к выплате по позиции' },
        formula: 'Round(max(0; S − K) × N × W / R; 2)',
        ...clause('4.2.2'),
      },
    ],
  },
};
