import { dateOf } from 'kopeck/calendar';
import { type CodeFields, cutCode, type FieldName, parseCode } from 'kopeck/code-grammar';
import { unwrap } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { dateInWords, monthName } from './dates';
import { capitalize, type Language, numberInWords, WORDS } from './language';
import { objectOf } from './objects';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

/** One field of a code, and what it says. */
export interface Segment {
  readonly text: string;
  readonly field: FieldName;
  readonly meaning: Readonly<Record<Language, string>>;
}

/** Explains a code field by field, as it is written, whatever the exchange changed later. */
export function segmentsOf(contract: Contract): Segment[] {
  const fields = unwrap(parseCode(contract.code, contract.format));
  return cutCode(fields).map(({ field, text }) => {
    const say = (language: Language): string =>
      capitalize(meaningOf(field, text, fields, contract, language));
    return { text, field, meaning: { EN: say('EN'), RU: say('RU') } };
  });
}

function meaningOf(
  field: FieldName,
  text: string,
  fields: CodeFields,
  contract: Contract,
  language: Language,
): string {
  const words = WORDS[language];
  const pick = (english: string, russian: string): string =>
    language === 'RU' ? russian : english;
  const commodity = fields.format === 'COMMODITY_12' ? fields : undefined;

  switch (field) {
    case 'asset':
      return `${pick('asset', 'базисный актив')} ${contract.asset}`;
    case 'underlying':
      return objectOf(contract, text, language);
    case 'premium':
      return words[fields.premiumStyle];
    case 'date': {
      const date = 'future' in fields ? dateInWords(dateOf(fields, fields.day), language) : text;
      return `${pick('last trading day', 'последний день торгов')}: ${date}`;
    }
    case 'type':
      return words[fields.type];
    case 'style':
      return words[fields.style];
    case 'separator':
      return pick('a space, dropped in November 2016', 'пробел, отменён в ноябре 2016 года');
    case 'strike':
      return `${pick('strike', 'страйк')} ${numberInWords(fields.strike, language)}`;
    case 'kind':
      return `${words[fields.premiumStyle]}, ${words[fields.style]}`;
    case 'month':
      return `${monthName(fields.month, language)}, ${words[fields.type]}`;
    case 'year':
      return pick(`year ${contract.expiry.year}`, `${contract.expiry.year} год`);
    case 'week': {
      const week = 'week' in fields ? fields.week : null;
      if (fields.format === 'MOEX_SHORT') {
        return pick(
          `the week of the month's ${ORDINALS[(week ?? 3) - 1]} Thursday`,
          `неделя ${week}-го четверга месяца`,
        );
      }
      const kind = commodity
        ? `; ${words[commodity.settlement]}, ${words[fields.premiumStyle]}`
        : '';
      return pick(`week ${week} of the month`, `${week}-я неделя месяца`) + kind;
    }
    case 'day': {
      const day = 'day' in fields ? fields.day : null;
      const mode = commodity?.tradingMode ? `, ${words[commodity.tradingMode]}` : '';
      return `${pick(`trading day ${day} of the week`, `${day}-й торговый день недели`)}; ${words[fields.style]}${mode}`;
    }
  }
}
