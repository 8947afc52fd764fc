import type { PlainDate } from 'kopeck/calendar';
import {
  calendarOf,
  type Context,
  type Contract,
  decodeFuture,
  type MarginedRules,
  type TermsInput,
  type UpfrontRules,
} from 'kopeck/contracts';
import { type History, historyOf } from 'kopeck/internal/contracts';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { ContractDays } from './days';
import { refusedTermsIn } from './echoes';
import { moneyRulesOf } from './money-rules';

const isAFuture = defineReason(
  'FUTURE_IN_OPTION_OPERATION',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} is a future, and this operation takes an option. For a future's margin use clearBook, where one position is enough.`,
    RU: ({ code }) =>
      `${code} — фьючерс, а эта операция принимает только опционы. Вариационную маржу по фьючерсу рассчитывает clearBook: достаточно одной позиции.`,
  },
);

/** A contract that money can be computed for. */
export interface Subject<Rules = MarginedRules | UpfrontRules> {
  readonly contract: Contract;
  readonly rules: Rules;
  readonly days: ContractDays;
}

interface DatedSubject extends Subject {
  /** The contract under the decisions in force on a day, or under all of them if the day was refused. */
  readonly on: (date: PlainDate | undefined) => Contract;
}

interface SubjectInput {
  readonly code: string;
  readonly terms?: TermsInput | null;
}

/** Reads the `code` and `terms` of a call. The caller reports on the date that it passes as `asOf`. */
export function readSubject(
  input: { readonly code: string; readonly terms?: TermsInput | null },
  asOf: string | null | undefined,
  { referenceData }: Context,
  report: Report,
): Subject | undefined {
  const subject = readDatedSubject(input, asOf, { referenceData }, report);
  const lacksTerms = report.hasErrors && refusedTermsIn(report.fail().errors).size > 0;
  return lacksTerms ? undefined : subject;
}

/** As `readSubject`, but it does without the terms that it refuses: see `withoutEchoes`. */
export function readDatedSubject(
  input: SubjectInput,
  asOf: string | null | undefined,
  context: Context,
  report: Report,
): DatedSubject | undefined {
  const history = readHistory(input, asOf, context, report);
  const rules = history && moneyRulesOf(history.latest, ['code'], report);
  if (!rules) return undefined;
  const contract = history.latest;
  const days = new ContractDays(
    contract,
    calendarOf(contract.family, context.referenceData),
    report,
  );
  return { contract, rules, days, on: (date) => (date ? history.on(date) : contract) };
}

/** A bad date or a bad field of the terms does not hide what else the contract lacks. */
function readHistory(
  { code, terms }: SubjectInput,
  asOf: string | null | undefined,
  { referenceData }: Context,
  report: Report,
): History<Contract> | undefined {
  const whole = historyOf(code, { asOf, terms, referenceData });
  if (whole.ok) return report.take(whole);

  const future = decodeFuture(code, { asOf, referenceData });
  if (future.ok) return report.error('INVALID_CODE', ['code'], isAFuture(future.value));

  const errors = whole.errors.filter(({ path }) => path[0] !== 'asOf');
  report.take({ ...whole, errors });
  const refused = refusedTermsIn(errors);
  const rest = historyOf(code, {
    asOf: errors.length === whole.errors.length ? asOf : null,
    terms: Object.fromEntries(Object.entries(terms ?? {}).filter(([name]) => !refused.has(name))),
    referenceData,
  });
  return rest.ok ? report.take(rest) : undefined;
}
