import type { CodeFields } from 'kopeck/code-grammar';
import type { FamilyRules } from './family';
import { IUSD2 } from './iusd2';

/** The text's tables have letters for kinds of option that its title rules out. */
function doubts(fields: CodeFields): string[] {
  const departures = [
    'settlement' in fields && fields.settlement === 'DELIVERY' && 'deliverable',
    fields.premiumStyle === 'MARGINED' && 'margined',
    fields.style === 'AMERICAN' && 'American',
    fields.strike !== '0' && 'struck above zero',
  ].filter((departure) => departure !== false);
  if (departures.length === 0) return [];
  return [
    `By the tables of its specification the option is ${departures.join(' and ')}, although that text is about cash-settled, upfront, European options with a strike of zero. The tables were followed.`,
  ];
}

/** The specification defines codes and nothing else, so the money is IUSD2's. */
export const COMMODITY_ZERO_STRIKE: FamilyRules = {
  family: 'COMMODITY_ZERO_STRIKE',
  exchange: 'EASTERN',
  name: 'Zero-strike options on commodity futures',
  title:
    'Правила формирования Идентификационного кода расчетных премиальных европейских опционов на фьючерсные контракты на товары',
  formats: ['COMMODITY_12'],
  codePattern: '<asset: 3><strike: 5><month and type><year><week and settlement><day and style>',
  example: 'GCM00000C4TO',
  assetKind: 'COMMODITY',
  takesUnknownAssets: true,
  style: 'EUROPEAN',
  settlement: 'CASH',
  zeroStrikeTypes: ['CALL', 'PUT'],
  doubts,
  money: IUSD2.money,
  moneyAssumption: 'The commodity specification has no formulas, so those of IUSD2 were used.',
  covers: {
    test: ({ type, style, settlement }) =>
      type === 'CALL' && style === 'EUROPEAN' && settlement === 'CASH',
    words: 'upfront, cash-settled, European calls',
  },
  formulas: IUSD2.formulas,
};
