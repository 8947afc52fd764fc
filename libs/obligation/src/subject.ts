import type { PlainDate } from 'kopeck/calendar';
import {
  calendarOf,
  type Context,
  type Contract,
  decode,
  type DecodeOptions,
  type MarginedRules,
  type TermsInput,
  type UpfrontRules,
} from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import type { Path, Report, Result } from 'kopeck/outcome';
import { ContractDays } from './days';
import { moneyRulesOf } from './money-rules';
import { parseRate } from './prices';
import type { RateSource } from './valuation';

/** A contract that money can be computed for. */
export interface Subject<Rules = MarginedRules | UpfrontRules> {
  readonly contract: Contract;
  readonly rules: Rules;
  readonly days: ContractDays;
}

/** Reads the `code` and `terms` of a call. The caller reports on the date that it passes as `asOf`. */
export function readSubject(
  input: { readonly code: string; readonly terms?: TermsInput | null },
  asOf: string | null | undefined,
  { referenceData }: Context,
  report: Report,
): Subject | undefined {
  const contract = report.take(
    decodeDespiteDate(input.code, { asOf, terms: input.terms, referenceData }),
  );
  const rules = contract && moneyRulesOf(contract, ['code'], report);
  if (!rules) return undefined;
  const days = new ContractDays(contract, calendarOf(contract.family, referenceData), report);
  return { contract, rules, days };
}

/** A long code needs no date, so a bad one does not hide what else that contract lacks. */
function decodeDespiteDate(code: string, options: DecodeOptions): Result<Contract> {
  const dated = decode(code, options);
  if (dated.ok) return dated;
  const errors = dated.errors.filter(({ path }) => path[0] !== 'asOf');
  const undated = errors.length === 0 ? decode(code, { ...options, asOf: null }) : undefined;
  return undated?.ok ? undated : { ...dated, errors };
}

/** Reads a call's dollar rate, which is checked even where it turns out not to be needed. */
export function readRate(
  input: DecimalInput | null | undefined,
  path: Path,
  report: Report,
): (date: PlainDate | undefined) => RateSource {
  const rate: Figure | null | undefined =
    input == null ? null : report.take(parseRate(input), path);
  return (date) => ({ get: () => rate, date, path });
}
