import { definePhrase } from 'kopeck/internal/outcome';
import { clausesOf, type FamilyDefinition } from './family';
import { MARGIN_PER_CONTRACT } from './formulas';
import { ENERGY_MONEY } from './moex-energy';

const TITLE = 'Спецификация маржируемого опциона на фьючерсный контракт на Индекс РТС';
const clause = clausesOf(TITLE);

/** The margin formula as it stood before W/R was rounded. */
export const EARLIER_MARGIN_CLAUSE = clause('4.2, earlier wording');

/** `RTS-6.12M150612PA 175000` is quoted in index points, ten of which are worth 0.2 dollars. */
export const MOEX_RTS: FamilyDefinition = {
  family: 'MOEX_RTS',
  exchange: 'MOEX',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  example: 'RTS-6.12M150612PA 175000',
  assetKind: 'FUTURE',
  takesUnknownAssets: false,
  style: 'AMERICAN',
  settlement: 'CASH',
  money: {
    premiumStyle: 'MARGINED',
    clauses: {
      ...ENERGY_MONEY.clauses,
      formula: clause('2.1.3.1, 2.1.3.2'),
      firstMargin: clause('2.1.3.1, 2.1.3.2'),
      laterMargin: clause('2.1.3.1, 2.1.3.2'),
      sign: clause(null),
    },
  },
  words: {
    name: {
      EN: 'Margined options on the RTS index future',
      RU: 'Маржируемые опционы на фьючерс на Индекс РТС',
    },
    codePattern: {
      EN: '<future>M<DDMMYY><C|P><A|E> <strike>',
      RU: '<фьючерс>M<ДДММГГ><C|P><A|E> <страйк>',
    },
    formulas: [
      { ...MARGIN_PER_CONTRACT, ...clause('2.1.3.1, 2.1.3.2') },
      {
        name: {
          EN: 'Variation margin per contract, earlier wording',
          RU: 'Вариационная маржа по одному контракту, прежняя редакция',
        },
        formula: {
          EN: 'Round(new × W / R; 2) − Round(old × W / R; 2)',
          RU: 'Round(новая цена × W / R; 2) − Round(прежняя цена × W / R; 2)',
        },
        ...EARLIER_MARGIN_CLAUSE,
      },
    ],
    exerciseAssumption: definePhrase('RTS_EXERCISE_ASSUMED', {
      EN: "The RTS specification classes the option as cash-settled and has no exercise clause. It was exercised into its future as an energy option is; the delivery's value is the cash figure.",
      RU: 'Спецификация опциона на фьючерс на Индекс РТС относит его к расчётным и не описывает исполнение. Он исполнен заключением фьючерса, как опцион на энергоносители; денежный результат равен стоимости поставки.',
    }),
  },
};
