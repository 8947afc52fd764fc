import { formatCode } from 'kopeck/code-grammar';
import { Report, type Result } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { decode } from '../decode';
import { BUILT_IN_DATA, type Context } from '../reference/reference-data';
import { type EncodeInput, readDraft } from './draft';
import { moexFields } from './moex-fields';
import { twelveFields } from './twelve-fields';

const CHOICES = ['type', 'style', 'premiumStyle', 'settlement', 'tradingMode'] as const;

/** Writes a contract's code. The answer is that code decoded, so the two cannot disagree. */
export function encode(
  input: EncodeInput,
  { referenceData = BUILT_IN_DATA }: Context = {},
): Result<Contract> {
  const report = new Report();
  const draft = readDraft(input, report);
  if (!draft) return report.fail();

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
    const message = `${code} has the prefix of the other twelve-character scheme. Give its format to decode it.`;
    if (decoded.ok) report.warn('AMBIGUOUS_FORMAT', message);
  }
  if (!decoded.ok) {
    for (const { message } of decoded.errors) {
      report.error('INVALID_INPUT', [], `${code} would not read back. ${message}`);
    }
    return report.fail();
  }

  for (const name of CHOICES) {
    const wanted = draft[name];
    const written = decoded.value[name];
    if (wanted === undefined || wanted === written) continue;
    const cause = written ? `can only be ${written}` : `has no ${name}`;
    const message = `A ${format} code on ${decoded.value.underlying} ${cause}, so ${wanted} cannot be written. Change ${name} or leave it out.`;
    report.error('INVALID_INPUT', [name], message);
  }
  return report.finish(report.take(decoded));
}
