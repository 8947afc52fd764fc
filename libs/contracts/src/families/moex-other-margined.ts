import { definePhrase } from 'kopeck/internal/outcome';
import type { FamilyDefinition } from './family';
import { MOEX_ENERGY } from './moex-energy';

/** Options on every other future, such as `Si-3.24M110124CA93000`. */
export const MOEX_OTHER_MARGINED: FamilyDefinition = {
  family: 'MOEX_OTHER_MARGINED',
  exchange: 'MOEX',
  title: null,
  formats: MOEX_ENERGY.formats,
  example: 'Si-3.24M110124CA93000',
  assetKind: 'FUTURE',
  takesUnknownAssets: true,
  style: 'AMERICAN',
  settlement: 'DELIVERY',
  money: MOEX_ENERGY.money,
  words: {
    name: { EN: 'Margined options on other futures', RU: 'Маржируемые опционы на прочие фьючерсы' },
    codePattern: {
      EN: '<future>M<DDMMYY><C|P><A|E><strike>',
      RU: '<фьючерс>M<ДДММГГ><C|P><A|E><страйк>',
    },
    formulas: MOEX_ENERGY.words.formulas,
    moneyAssumption: definePhrase('ENERGY_FORMULAS_BORROWED', {
      EN: "This option's own specification is not among those implemented, so the formulas of the energy options were used.",
      RU: 'Собственная спецификация этого опциона не реализована, поэтому применены формулы опционов на энергоносители.',
    }),
  },
};
