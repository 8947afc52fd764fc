import type { CodeFormat } from 'kopeck/code-grammar';
import { type Exchange, FAMILIES, type Family, type Formula } from './families/family';
import { rulesOf } from './families/registry';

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

const STEP: readonly Parameter[] = [
  { name: 'minStep', symbol: 'R', description: 'The least change of the price.' },
  {
    name: 'stepValue',
    symbol: 'W',
    description: "What that change is worth. A value in dollars is converted at the day's rate.",
  },
];

const LOT_COEFF: Parameter = {
  name: 'lotCoeff',
  symbol: 'Lot_Coeff',
  description: 'How many securities the price and the strike are quoted for.',
};

export function listSpecifications(): Specification[] {
  return FAMILIES.map(rulesOf).map(
    ({ family, exchange, name, title, formats, codePattern, example, formulas, money }) => ({
      family,
      exchange,
      name,
      title,
      formats,
      codePattern,
      example,
      formulas,
      parameters: 'usesLotCoeff' in money && money.usesLotCoeff ? [...STEP, LOT_COEFF] : STEP,
    }),
  );
}
