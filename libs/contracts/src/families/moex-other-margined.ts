import type { FamilyRules } from './family';
import { MOEX_ENERGY } from './moex-energy';

/** Options on every other future, such as `Si-3.24M110124CA93000`. */
export const MOEX_OTHER_MARGINED: FamilyRules = {
  family: 'MOEX_OTHER_MARGINED',
  exchange: 'MOEX',
  name: 'Margined options on other futures',
  title: null,
  formats: MOEX_ENERGY.formats,
  codePattern: '<future>M<DDMMYY><C|P><A|E><strike>',
  example: 'Si-3.24M110124CA93000',
  assetKind: 'FUTURE',
  takesUnknownAssets: true,
  style: 'AMERICAN',
  settlement: 'DELIVERY',
  money: MOEX_ENERGY.money,
  moneyAssumption:
    "This option's own specification is not among those implemented, so the formulas of the energy options were used.",
  formulas: MOEX_ENERGY.formulas,
};
