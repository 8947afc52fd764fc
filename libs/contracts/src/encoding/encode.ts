import { formatCode } from 'kopeck/code-grammar';
import { phraseOf } from 'kopeck/internal/outcome';
import { Report, type Result } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { decode } from '../decode';
import { BUILT_IN_DATA, type Context, type ReferenceData } from '../reference/reference-data';
import { asListed, warnIfOffSchedule } from './as-listed';
import { type Draft, type EncodeInput, readDraft } from './draft';
import { moexFields } from './moex-fields';
import { noSuchField, notReadBack, onlyOneChoice, otherScheme } from './reasons';
import { twelveFields } from './twelve-fields';

const CHOICES = ['type', 'style', 'premiumStyle', 'settlement', 'tradingMode'] as const;

/** Writes a contract's code. The answer is that code decoded, so the two cannot disagree. */
export function encode(
  input: EncodeInput,
  { referenceData = BUILT_IN_DATA }: Context = {},
): Result<Contract> {
  const report = new Report();
  const given = readDraft(input, referenceData, report);
  if (!given) return report.fail();
  const draft = asListed(given, referenceData, report);
  if (draft.format !== 'MOEX_SHORT') warnIfOffSchedule(draft, referenceData, report);
  return write(draft, referenceData, report);
}

/** As `encode`, for a date and an underlying that are known to be those of a series' listing. */
export function encodeListed(
  input: EncodeInput,
  { referenceData = BUILT_IN_DATA }: Context = {},
): Result<Contract> {
  const report = new Report();
  const draft = readDraft(input, referenceData, report);
  return draft ? write(draft, referenceData, report) : report.fail();
}

function write(draft: Draft, referenceData: ReferenceData, report: Report): Result<Contract> {
  const { format, date: asOf } = draft;
  const fields =
    format === 'COMMODITY_12' || format === 'INDEX_12'
      ? twelveFields(draft, format, referenceData, report)
      : moexFields(draft, format, referenceData, report);
  if (!fields || report.hasErrors) return report.fail();

  const code = formatCode(fields);
  let decoded = decode(code, { asOf, referenceData });
  if (!decoded.ok || decoded.value.format !== format) {
    decoded = decode(code, { asOf, format, referenceData });
    if (decoded.ok) report.warn('AMBIGUOUS_FORMAT', otherScheme({ code }), ['underlying']);
  }
  if (!decoded.ok) {
    for (const error of decoded.errors) {
      report.error('INVALID_INPUT', [], notReadBack({ code, problem: phraseOf(error) }));
    }
    return report.fail();
  }

  checkChoices(draft, decoded.value, report);
  // The input has no field `code` for these to point at.
  for (const warning of decoded.warnings) report.warn(warning.code, phraseOf(warning));
  return report.finish(decoded.value);
}

/** Refuses what was asked for and the format could not state. */
function checkChoices(draft: Draft, contract: Contract, report: Report): void {
  const { format } = draft;
  const underlying = contract.underlying ?? contract.asset;
  for (const field of CHOICES) {
    const wanted = draft[field];
    const only = contract[field];
    if (wanted === undefined || wanted === only) continue;
    const values = { format, field, wanted };
    const problem = only ? onlyOneChoice({ ...values, underlying, only }) : noSuchField(values);
    report.error('INVALID_INPUT', [field], problem);
  }
}
