import type { CodeFields } from 'kopeck/code-grammar';
import { definePhrase, defineReason, joinWords, type Phrase } from 'kopeck/internal/outcome';
import type { FamilyDefinition } from './family';
import { IUSD2 } from './iusd2';

const DELIVERABLE = definePhrase('OPTION_DELIVERABLE', { EN: 'deliverable', RU: 'поставочный' });
const MARGINED = definePhrase('OPTION_MARGINED', { EN: 'margined', RU: 'маржируемый' });
const AMERICAN = definePhrase('OPTION_AMERICAN', { EN: 'American', RU: 'американский' });
const STRUCK = definePhrase('OPTION_STRUCK', {
  EN: 'struck above zero',
  RU: 'имеет ненулевой страйк',
});

const departsFromTitle = defineReason(
  'COMMODITY_CODE_AGAINST_TITLE',
  { departures: 'phrases' },
  {
    EN: ({ departures }) =>
      `By the tables of its specification the option is ${departures.join(' and ')}, although that text is about cash-settled, upfront, European options with a strike of zero. The tables were followed.`,
    RU: ({ departures }) =>
      `По таблицам правил формирования кода этот опцион ${joinWords(departures, 'и')}, хотя сами правила относятся к расчётным премиальным европейским опционам с нулевым страйком. Код прочитан по таблицам.`,
  },
);

/** The text's tables have letters for kinds of option that its title rules out. */
function doubts(fields: CodeFields): Phrase[] {
  const departures = [
    'settlement' in fields && fields.settlement === 'DELIVERY' && DELIVERABLE,
    fields.premiumStyle === 'MARGINED' && MARGINED,
    fields.style === 'AMERICAN' && AMERICAN,
    fields.strike !== '0' && STRUCK,
  ].filter((departure) => departure !== false);
  return departures.length > 0 ? [departsFromTitle({ departures })] : [];
}

/** The specification defines codes and nothing else, so the money is IUSD2's. */
export const COMMODITY_ZERO_STRIKE: FamilyDefinition = {
  family: 'COMMODITY_ZERO_STRIKE',
  exchange: 'EASTERN',
  title:
    'Правила формирования Идентификационного кода расчетных премиальных европейских опционов на фьючерсные контракты на товары',
  formats: ['COMMODITY_12'],
  example: 'GCM00000C4TO',
  assetKind: 'COMMODITY',
  takesUnknownAssets: true,
  style: 'EUROPEAN',
  settlement: 'CASH',
  zeroStrikeTypes: ['CALL', 'PUT'],
  money: IUSD2.money,
  covers: ({ type, style, settlement }) =>
    type === 'CALL' && style === 'EUROPEAN' && settlement === 'CASH',
  words: {
    name: {
      EN: 'Zero-strike options on commodity futures',
      RU: 'Опционы с нулевым страйком на товарные фьючерсы',
    },
    codePattern: {
      EN: '<asset: 3><strike: 5><month and type><year><week and settlement><day and style>',
      RU: '<актив: 3><страйк: 5><месяц и тип><год><неделя и способ расчётов><день и категория>',
    },
    formulas: IUSD2.words.formulas,
    doubts,
    moneyAssumption: definePhrase('IUSD2_FORMULAS_BORROWED', {
      EN: 'The commodity specification has no formulas, so those of IUSD2 were used.',
      RU: 'В правилах для товарных опционов формул нет, поэтому применены формулы опционов на IUSD2.',
    }),
    covered: definePhrase('UPFRONT_CASH_EUROPEAN_CALLS', {
      EN: 'upfront, cash-settled, European calls',
      RU: 'премиальные расчётные европейские опционы колл',
    }),
  },
};
