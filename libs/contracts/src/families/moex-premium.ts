import { definePhrase } from 'kopeck/internal/outcome';
import { clausesOf, type FamilyDefinition } from './family';
import { PREMIUM_PER_CONTRACT } from './formulas';

const TITLE = 'Спецификация опционов на депозитарные расписки';
const clause = clausesOf(TITLE);

const ONLY_EUROPEAN = definePhrase('UPFRONT_OPTION_AMERICAN', {
  EN: 'The receipts specification has only European options (1.2). The letter A was taken as written.',
  RU: 'Спецификация опционов на депозитарные расписки предусматривает только европейские опционы (пункт 1.2). Буква A принята как есть.',
});

/**
 * The receipts specification also serves for share options, such as `SBERP170523CE130`, and is
 * borrowed for those on currencies, gold and an index.
 */
export const MOEX_PREMIUM: FamilyDefinition = {
  family: 'MOEX_PREMIUM',
  exchange: 'MOEX',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  example: 'SBERP170523CE130',
  assetKind: 'SECURITY',
  takesUnknownAssets: true,
  style: 'EUROPEAN',
  settlement: 'CASH',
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
  words: {
    name: {
      EN: 'Options on depositary receipts and shares',
      RU: 'Опционы на депозитарные расписки и акции',
    },
    codePattern: {
      EN: '<security>P<DDMMYY><C|P>E<strike>',
      RU: '<ценная бумага>P<ДДММГГ><C|P>E<страйк>',
    },
    formulas: [
      { name: PREMIUM_PER_CONTRACT, formula: 'Round(P × Round(W / R; 5); 2)', ...clause('2.1.3') },
      {
        name: { EN: 'Intrinsic value', RU: 'Внутренняя стоимость' },
        formula: {
          EN: 'max(0; S × Lot_Coeff − K) for a call, max(0; K − S × Lot_Coeff) for a put',
          RU: 'max(0; S × Lot_Coeff − K) для опциона колл, max(0; K − S × Lot_Coeff) для опциона пут',
        },
        ...clause('2.2.2'),
      },
      {
        name: { EN: 'Settlement per contract', RU: 'Сумма к выплате по одному контракту' },
        formula: {
          EN: 'Round(intrinsic value × Round(W / R; 5); 2)',
          RU: 'Round(внутренняя стоимость × Round(W / R; 5); 2)',
        },
        ...clause('2.2.3'),
      },
    ],
    doubts: ({ style }) => (style === 'AMERICAN' ? [ONLY_EUROPEAN] : []),
  },
};
