import { parseDate, yearMonthOf } from 'kopeck/calendar';
import { CODE_FORMATS, type CodeFields, type CodeFormat, parseCode } from 'kopeck/code-grammar';
import { defineReason } from 'kopeck/internal/outcome';
import { parseChoice, type Path, Report, type Result } from 'kopeck/outcome';
import { amend, type ListedOption } from './amend';
import type { Contract } from './contract';
import {
  amendmentOf,
  type Decision,
  inOrder,
  type Layer,
  pathsIn,
  readGivenTerms,
  readLayer,
} from './decisions/decision';
import type { History } from './decisions/history';
import { withPremiumDate } from './decisions/premium-date';
import { checkStrikeInCode } from './placement/check-strike';
import { place } from './placement/place';
import { BUILT_IN_DATA, type Context, type ReferenceData } from './reference/reference-data';
import { contractOf } from './spell';
import type { Amendment, TermsInput } from './terms';

export interface DecodeOptions extends Context {
  /** A day near the option's life, for a code that has only its year's last digit. */
  readonly asOf?: string | null;
  /** Rules out the other formats. */
  readonly format?: CodeFormat | null;
  /** Of a list, each lies over those before it. */
  readonly terms?: TermsInput | readonly TermsInput[] | null;
}

export interface HistoryOptions extends Omit<DecodeOptions, 'format'> {
  /** Each lies over those before it, and one with a day over those with an earlier day or none. */
  readonly layers?: readonly Layer[];
}

/** What one call holds the same for all of its codes. */
interface Reading {
  readonly referenceYear?: number;
  readonly isDateRefused: boolean;
  readonly format?: CodeFormat;
  readonly given: readonly Decision[];
  /** All of `given` in one. */
  readonly amendment: Amendment;
  readonly data: ReferenceData;
}

const ZEROS_BEFORE_STRIKE = /^(..)0+(?=\d)/;

export const codeNormalized = defineReason(
  'CODE_NORMALIZED',
  { value: 'input', code: 'text' },
  {
    EN: ({ value, code }) => `${value} was read as ${code}.`,
    RU: ({ value, code }) => `Код ${value} прочитан как ${code}.`,
  },
);

/** Tells what a code means, under every decision. A problem's path is `code` or an option's name. */
export function decode(code: string, options: DecodeOptions = {}): Result<Contract> {
  const report = new Report();
  const reading = readOptions(options, report);
  return report.finish(decodeOne(code, ['code'], reading, report));
}

/** Decodes each code on its own. A problem's path is `codes` and the index, or an option's name. */
export function decodeAll(
  codes: readonly string[],
  options: DecodeOptions = {},
): Result<Contract>[] {
  const shared = new Report();
  const reading = readOptions(options, shared);
  const refusal = shared.hasErrors ? shared.fail() : undefined;
  return codes.map((code, index) => {
    const report = new Report();
    return refusal ?? report.finish(decodeOne(code, ['codes', index], reading, report));
  });
}

/** An option through its life: under the decisions in reference data, and then under the caller's. */
export function historyOf(code: string, options: HistoryOptions = {}): Result<History<Contract>> {
  const report = new Report();
  const layers = (options.layers ?? []).map((layer) => readLayer(layer, report));
  const { given: terms, ...reading } = readOptions(options, report);
  const amendment = amendmentOf(inOrder([...layers, ...terms]));
  const listed = readListed(code, ['code'], { ...reading, amendment }, report);
  if (!listed) return report.fail();

  const { family, expiry } = amend(listed, layers, reading.data, new Report()).latest;
  const given = layers.map((layer) =>
    withPremiumDate(layer, family, expiry.date, pathsIn([layer], listed.path), report),
  );
  return report.finish(amend(listed, [...given, ...terms], reading.data, report));
}

function readOptions(options: DecodeOptions, report: Report): Reading {
  const { format, referenceData: data = BUILT_IN_DATA } = options;
  const asOf = options.asOf ?? options.today;
  const date = asOf == null ? undefined : report.take(parseDate(asOf), ['asOf']);
  const given = readGivenTerms(options.terms, report);
  return {
    referenceYear: date && yearMonthOf(date).year,
    isDateRefused: asOf != null && !date,
    format: format == null ? undefined : report.take(parseChoice(format, CODE_FORMATS), ['format']),
    given,
    amendment: amendmentOf(inOrder(given)),
    data,
  };
}

function decodeOne(
  code: string,
  path: Path,
  reading: Reading,
  report: Report,
): Contract | undefined {
  const listed = readListed(code, path, reading, report);
  return listed && amend(listed, reading.given, reading.data, report).latest;
}

function readListed(
  code: string,
  path: Path,
  { referenceYear, isDateRefused, format, amendment, data }: Omit<Reading, 'given'>,
  report: Report,
): ListedOption | undefined {
  const fields = report.take(parse(code, format, data), path);
  // With a bad date the code is still checked, but is not blamed for lacking a year.
  if (!fields || (isDateRefused && !('future' in fields))) return undefined;
  const series = report.take(place(code, fields, referenceYear, amendment, data), path);
  if (!series) return undefined;

  const contract = contractOf(fields, series);
  checkStrikeInCode(code, contract, path, report);
  if (code !== contract.code) {
    // The exchange itself pads some short codes' strikes.
    const unpadded =
      fields.format === 'MOEX_SHORT' ? code.replace(ZEROS_BEFORE_STRIKE, '$1') : code;
    if (unpadded !== contract.code) {
      report.warn('INPUT_NORMALIZED', codeNormalized({ value: code, code: contract.code }), path);
    }
  }
  return { contract, series, path };
}

/** The grammar knows one index prefix, UR2. Reference data can name others. */
function parse(
  code: string,
  format: CodeFormat | undefined,
  data: ReferenceData,
): Result<CodeFields> {
  const parsed = parseCode(code, format);
  const isIndex =
    !format &&
    parsed.ok &&
    parsed.value.format === 'COMMODITY_12' &&
    data.assets.find('INDEX', parsed.value.asset) !== undefined;
  return isIndex ? parseCode(code, 'INDEX_12') : parsed;
}
