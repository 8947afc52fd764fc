import type { PlainDate } from 'kopeck/calendar';
import type { Decimal } from 'kopeck/decimal';
import type { Path, Report } from 'kopeck/outcome';
import { type Amendment, type KnownTerms, overlay, readTerms, type TermsInput } from '../terms';

/** Terms that a caller lays over a contract. */
export interface Layer {
  readonly terms: TermsInput;
  /** The first day on which they apply. Without it they cover the contract's whole life. */
  readonly from?: PlainDate;
  /** Multiplies the positions that are carried into `from`. */
  readonly positionFactor?: Decimal;
  /** The place of the row that holds these three fields. */
  readonly path?: Path;
}

/** A layer or a row of reference data, once read. */
export interface Decision extends Pick<Layer, 'from' | 'positionFactor'> {
  readonly amendment: Amendment;
  /** Absent for reference data, whose rows are no part of a call. */
  readonly source?: { readonly terms: TermsInput; readonly path: Path };
}

/** Where a field was given, for a problem to point at. */
export type PathOf = (field: keyof Amendment | 'positionFactor') => Path;

/** For a row of reference data, whose problems are filed under the row. */
export const inRow: PathOf = (field) => [field];

export function readLayer({ terms, path = [], ...dated }: Layer, report: Report): Decision {
  const amendment = readTerms(terms, [...path, 'terms'], report);
  return { ...dated, amendment, source: { terms, path } };
}

/** A call's `terms`: one set, or a list of which each lies over those before it. */
export function readGivenTerms(
  terms: TermsInput | readonly TermsInput[] | null | undefined,
  report: Report,
): Decision[] {
  return [terms ?? []].flat().map((each) => readLayer({ terms: each }, report));
}

/** Those for the whole life, then the dated ones by day. Equals keep their order. */
export function inOrder(decisions: readonly Decision[]): Decision[] {
  return decisions.toSorted(({ from: a = '' }, { from: b = '' }) => Number(a > b) - Number(a < b));
}

/** What the decisions come to, each laid over those before it. */
export function amendmentOf(decisions: readonly Decision[], known: KnownTerms = {}): Amendment {
  return decisions.reduce<Amendment>((laid, { amendment }) => overlay(laid, amendment), known);
}

/** Points at the caller's last word on a field, or else at the code. */
export function pathsIn(decisions: readonly Decision[], codePath: Path): PathOf {
  return (field) => {
    const isFactor = field === 'positionFactor';
    const { source } =
      decisions.findLast(
        (each) => (isFactor ? each[field] : each.amendment[field]) !== undefined,
      ) ?? {};
    if (!source) return codePath;
    return isFactor ? [...source.path, field] : [...source.path, 'terms', field];
  };
}

/** Each day from which some decision applies, in order. A contract has a new version on each. */
export function firstDaysOf(decisions: readonly Decision[]): PlainDate[] {
  return [...new Set(decisions.flatMap(({ from }) => from ?? []))].sort();
}

/** The decisions that apply on a day, or with no day at the start of a contract's life. */
export function inForceOn(day: PlainDate | undefined, decisions: readonly Decision[]): Decision[] {
  return decisions.filter(({ from }) => !from || (day !== undefined && from <= day));
}
