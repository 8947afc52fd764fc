import { definePhrase } from 'kopeck/internal/outcome';
import { clausesOf, type FamilyDefinition, type MarginedRules } from './family';
import { MARGIN_PER_CONTRACT } from './formulas';

const TITLE = 'Спецификация маржируемых опционов на фьючерсные контракты на энергоносители';
const clause = clausesOf(TITLE);

export const ENERGY_MONEY: MarginedRules = {
  premiumStyle: 'MARGINED',
  clauses: {
    formula: clause('2.1.3'),
    firstMargin: clause('2.1.3 a'),
    laterMargin: clause('2.1.3 b'),
    zeroPrice: clause('2.1.5'),
    sign: clause('2.1.6'),
  },
};

/** The list of parameters is the only place where a margined premium is valued in money. */
export const PREMIUM_VALUE_CLAUSE = clause('Appendix 1');

const ONLY_AMERICAN = definePhrase('ENERGY_OPTION_EUROPEAN', {
  EN: 'The energy specification has only American options (1.2). The letter E was taken as written.',
  RU: 'Спецификация опционов на энергоносители предусматривает только американские опционы (пункт 1.2). Буква E принята как есть.',
});

/** `BR-7.21M250621CA50` gives the right to buy the July Brent future at 50 dollars. */
export const MOEX_ENERGY: FamilyDefinition = {
  family: 'MOEX_ENERGY',
  exchange: 'MOEX',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  example: 'BR-7.21M250621CA50',
  assetKind: 'FUTURE',
  takesUnknownAssets: false,
  style: 'AMERICAN',
  settlement: 'DELIVERY',
  tradingEndsAt: '19:00',
  money: ENERGY_MONEY,
  words: {
    name: {
      EN: 'Margined options on energy futures',
      RU: 'Маржируемые опционы на фьючерсы на энергоносители',
    },
    codePattern: { EN: '<future>M<DDMMYY><C|P>A<strike>', RU: '<фьючерс>M<ДДММГГ><C|P>A<страйк>' },
    formulas: [
      { ...MARGIN_PER_CONTRACT, ...clause('2.1.3') },
      {
        name: { EN: 'Premium in money', RU: 'Премия в денежном выражении' },
        formula: 'Round(P × W / R; 2)',
        ...PREMIUM_VALUE_CLAUSE,
      },
      {
        name: { EN: 'Exercised at the money', RU: 'Число исполняемых опционов «на деньгах»' },
        formula: {
          EN: 'ceil(N / 2) for a call, floor(N / 2) for a put',
          RU: 'ceil(N / 2) для опциона колл, floor(N / 2) для опциона пут',
        },
        ...clause('2.2.3.2'),
      },
    ],
    doubts: ({ style }) => (style === 'EUROPEAN' ? [ONLY_AMERICAN] : []),
  },
};
