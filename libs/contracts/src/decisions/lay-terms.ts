import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { AssetKind } from '../families/family';
import { type Amendment, checkCommas, type KnownTerms } from '../terms';
import { checkStep } from './check-step';
import { amendmentOf, type Decision, pathsIn } from './decision';

const hidesDecision = defineReason(
  'TERMS_HIDE_DECISION',
  { field: 'text', asset: 'text', from: 'date', value: 'decimal' },
  {
    EN: ({ field, asset, from, value }) =>
      `By the reference data, ${field} of ${asset} is ${value} from ${from}. The terms give another for the whole life, and were followed. Leave the field out to follow the decision.`,
    RU: ({ field, asset, from, value }) =>
      `По справочным данным ${field} для ${asset} с ${from} равно ${value}. В terms указано другое значение на весь срок, и принято оно. Чтобы учесть решение биржи, уберите это поле.`,
  },
);

interface Priced {
  readonly asset: string;
  readonly knownTerms: KnownTerms;
}

/** An option's or a future's terms under the decisions in force, with their slips reported. */
export function layTerms(
  { asset, knownTerms: known }: Priced,
  kind: AssetKind,
  inForce: readonly Decision[],
  codePath: Path,
  report: Report,
): Amendment {
  const laid = amendmentOf(inForce, known);
  const pathOf = pathsIn(inForce, codePath);
  const isValueGiven = inForce.some(({ amendment }) => amendment.stepValue !== undefined);
  const mayBeNewLot = inForce.some(
    ({ from, amendment }) => from ?? amendment.minStep ?? amendment.strike,
  );
  checkStep({ asset, kind, known, mayBeNewLot }, laid, isValueGiven, pathOf, report);
  for (const { source } of inForce) {
    if (source) checkCommas(source.terms, laid.minStep, [...source.path, 'terms'], report);
  }

  for (const field of ['minStep', 'stepValue', 'lotCoeff', 'strike'] as const) {
    const giving = inForce.filter(({ amendment }) => amendment[field] !== undefined);
    const { from, amendment } = giving.findLast(({ source }) => !source) ?? {};
    const value = amendment?.[field];
    if (from && value && value !== laid[field] && !giving.at(-1)?.from) {
      report.warn('IMPLAUSIBLE', hidesDecision({ field, asset, from, value }), pathOf(field));
    }
  }
  return laid;
}
