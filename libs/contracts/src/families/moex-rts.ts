import { clausesOf, type FamilyRules } from './family';
import { ENERGY_MONEY } from './moex-energy';

const TITLE = 'Спецификация маржируемого опциона на фьючерсный контракт на Индекс РТС';
const clause = clausesOf(TITLE);

/** The margin formula as it stood before W/R was rounded. */
export const EARLIER_MARGIN_CLAUSE = clause('4.2, earlier wording');

/** `RTS-6.12M150612PA 175000` is quoted in index points, ten of which are worth 0.2 dollars. */
export const MOEX_RTS: FamilyRules = {
  family: 'MOEX_RTS',
  exchange: 'MOEX',
  name: 'Margined options on the RTS index future',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  codePattern: '<future>M<DDMMYY><C|P><A|E> <strike>',
  example: 'RTS-6.12M150612PA 175000',
  assetKind: 'FUTURE',
  takesUnknownAssets: false,
  style: 'AMERICAN',
  settlement: 'CASH',
  money: {
    premiumStyle: 'MARGINED',
    exerciseAssumption:
      "The RTS specification classes the option as cash-settled and has no exercise clause. It was exercised into its future as an energy option is; the delivery's value is the cash figure.",
    clauses: {
      ...ENERGY_MONEY.clauses,
      formula: clause('2.1.3.1, 2.1.3.2'),
      firstMargin: clause('2.1.3.1, 2.1.3.2'),
      laterMargin: clause('2.1.3.1, 2.1.3.2'),
      sign: clause(null),
    },
  },
  formulas: [
    {
      name: 'Variation margin per contract',
      formula: 'Round(new × Round(W / R; 5); 2) − Round(old × Round(W / R; 5); 2)',
      ...clause('2.1.3.1, 2.1.3.2'),
    },
    {
      name: 'Variation margin per contract, earlier wording',
      formula: 'Round(new × W / R; 2) − Round(old × W / R; 2)',
      ...EARLIER_MARGIN_CLAUSE,
    },
  ],
};
