import type { CodeFormat } from 'kopeck/code-grammar';
import type { Language } from 'kopeck/outcome';
import { type Exchange, FAMILIES, type Family, type Formula } from './families/family';
import { formulasIn } from './families/formulas';
import { rulesOf, wordsOf } from './families/registry';

/** A value that a family's formulas need. */
export interface Parameter {
  /** Its field in `TermsInput`. */
  readonly name: string;
  /** Its symbol in the formulas. */
  readonly symbol: string;
  readonly description: string;
}

/** A family, as its specification defines it. */
export interface Specification {
  readonly family: Family;
  readonly exchange: Exchange;
  readonly name: string;
  /** The exchange's own title. Null for a family that has no specification of its own here. */
  readonly title: string | null;
  readonly formats: readonly CodeFormat[];
  readonly codePattern: string;
  readonly example: string;
  readonly formulas: readonly Formula[];
  readonly parameters: readonly Parameter[];
}

const STEP = [
  {
    name: 'minStep',
    symbol: 'R',
    EN: 'The least change of the price.',
    RU: 'Минимальный шаг цены.',
  },
  {
    name: 'stepValue',
    symbol: 'W',
    EN: "What that change is worth. A value in another currency is converted at the day's rate.",
    RU: 'Стоимость минимального шага цены. Стоимость в другой валюте пересчитывается по курсу дня.',
  },
];

const LOT_COEFF = {
  name: 'lotCoeff',
  symbol: 'Lot_Coeff',
  EN: 'How many securities the price and the strike are quoted for. It is not the lot.',
  RU: 'Количество ценных бумаг, за которое указаны цена и страйк. Это не лот.',
};

/** Describes each family. The exchange's titles stay in Russian in either language. */
export function listSpecifications(language: Language = 'EN'): Specification[] {
  return FAMILIES.map(rulesOf).map(({ family, exchange, title, formats, example, money }) => {
    const words = wordsOf(family);
    const parameters = 'usesLotCoeff' in money && money.usesLotCoeff ? [...STEP, LOT_COEFF] : STEP;
    return {
      family,
      exchange,
      name: words.name[language],
      title,
      formats,
      codePattern: words.codePattern[language],
      example,
      formulas: formulasIn(words, language),
      parameters: parameters.map(({ name, symbol, ...texts }) => ({
        name,
        symbol,
        description: texts[language],
      })),
    };
  });
}
