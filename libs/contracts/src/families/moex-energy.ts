import { clausesOf, type FamilyRules, type MarginedRules } from './family';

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

/** `BR-7.21M250621CA50` gives the right to buy the July Brent future at 50 dollars. */
export const MOEX_ENERGY: FamilyRules = {
  family: 'MOEX_ENERGY',
  exchange: 'MOEX',
  name: 'Margined options on energy futures',
  title: TITLE,
  formats: ['MOEX_LONG', 'MOEX_LONG_SPACED', 'MOEX_SHORT'],
  codePattern: '<future>M<DDMMYY><C|P>A<strike>',
  example: 'BR-7.21M250621CA50',
  assetKind: 'FUTURE',
  takesUnknownAssets: false,
  style: 'AMERICAN',
  settlement: 'DELIVERY',
  tradingEndsAt: '19:00',
  doubts: ({ style }) =>
    style === 'EUROPEAN'
      ? [
          'The energy specification has only American options (1.2). The letter E was taken as written.',
        ]
      : [],
  money: ENERGY_MONEY,
  formulas: [
    {
      name: 'Variation margin per contract',
      formula: 'Round(new × Round(W / R; 5); 2) − Round(old × Round(W / R; 5); 2)',
      ...clause('2.1.3'),
    },
    { name: 'Premium in money', formula: 'Round(P × W / R; 2)', ...PREMIUM_VALUE_CLAUSE },
    {
      name: 'Exercised at the money',
      formula: 'ceil(N / 2) for a call, floor(N / 2) for a put',
      ...clause('2.2.3.2'),
    },
  ],
};
