import type { Language } from 'kopeck/outcome';

export type { Language };

type Term =
  | 'CALL'
  | 'PUT'
  | 'AMERICAN'
  | 'EUROPEAN'
  | 'UPFRONT'
  | 'MARGINED'
  | 'CASH'
  | 'DELIVERY'
  | 'MAIN_OR_RFQ'
  | 'NEGOTIATED';

/** The words for a contract's enumerated values. */
export const WORDS: Readonly<Record<Language, Readonly<Record<Term, string>>>> = {
  EN: {
    CALL: 'call',
    PUT: 'put',
    AMERICAN: 'American',
    EUROPEAN: 'European',
    UPFRONT: 'upfront',
    MARGINED: 'margined',
    CASH: 'cash-settled',
    DELIVERY: 'deliverable',
    MAIN_OR_RFQ: 'main or request-for-quote trading',
    NEGOTIATED: 'negotiated trading',
  },
  RU: {
    CALL: 'колл',
    PUT: 'пут',
    AMERICAN: 'американский',
    EUROPEAN: 'европейский',
    UPFRONT: 'премиальный',
    MARGINED: 'маржируемый',
    CASH: 'расчётный',
    DELIVERY: 'поставочный',
    MAIN_OR_RFQ: 'режим основных торгов или запроса котировок',
    NEGOTIATED: 'режим переговорных сделок',
  },
};

/** Russian prose has a decimal comma. */
export const numberInWords = (digits: string, language: Language): string =>
  language === 'RU' ? digits.replace('.', ',') : digits;

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
