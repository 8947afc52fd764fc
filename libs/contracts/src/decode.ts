import { parseDate, yearMonthOf } from 'kopeck/calendar';
import { CODE_FORMATS, type CodeFields, type CodeFormat, parseCode } from 'kopeck/code-grammar';
import { parseChoice, quote, Report, type Result } from 'kopeck/outcome';
import { amend } from './amend';
import type { Contract } from './contract';
import { place } from './placement/place';
import { BUILT_IN_DATA, type Context, type ReferenceData } from './reference/reference-data';
import { contractOf } from './spell';
import { type Amendment, overlay, parseTerms, type TermsInput } from './terms';

export interface DecodeOptions extends Context {
  /** A day near the option's life, for a code that has only its year's last digit. */
  readonly asOf?: string | null;
  /** Rules out the other formats. */
  readonly format?: CodeFormat | null;
  /** Of a list, each lies over those before it. */
  readonly terms?: TermsInput | readonly TermsInput[] | null;
}

/** What one call holds the same for all of its codes. */
interface Reading {
  readonly referenceYear?: number;
  readonly format?: CodeFormat;
  readonly given?: Amendment;
  readonly data: ReferenceData;
}

const NOTHING_GIVEN: Amendment = {};
const ZEROS_BEFORE_STRIKE = /^(..)0+(?=\d)/;

/** Tells what a code means. A problem's path is `code` or the name of an option. */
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

function readOptions(options: DecodeOptions, report: Report): Reading {
  const { asOf, format, terms, referenceData: data = BUILT_IN_DATA } = options;
  const date = asOf == null ? undefined : report.take(parseDate(asOf), ['asOf']);
  const layers = [terms ?? []].flat().map((each) => report.take(parseTerms(each), ['terms']) ?? {});
  return {
    referenceYear: date && yearMonthOf(date).year,
    format: format == null ? undefined : report.take(parseChoice(format, CODE_FORMATS), ['format']),
    given: layers.length > 0 ? layers.reduce(overlay) : undefined,
    data,
  };
}

function decodeOne(
  code: string,
  path: readonly (string | number)[],
  { referenceYear, format, given, data }: Reading,
  report: Report,
): Contract | undefined {
  const hasBadOption = report.hasErrors;
  const fields = report.take(parse(code, format, data), path);
  // With a bad option the code is still checked, but is not blamed for lacking a year.
  if (!fields || (hasBadOption && referenceYear === undefined && !('future' in fields))) {
    return undefined;
  }
  const series = report.take(
    place(code, fields, referenceYear, given ?? NOTHING_GIVEN, data),
    path,
  );
  if (!series) return undefined;

  const contract = contractOf(fields, series);
  if (code !== contract.code) {
    // The exchange itself pads some short codes' strikes.
    const unpadded =
      fields.format === 'MOEX_SHORT' ? code.replace(ZEROS_BEFORE_STRIKE, '$1') : code;
    if (unpadded !== contract.code) {
      report.warn('INPUT_NORMALIZED', `${quote(code)} was read as ${contract.code}.`);
    }
  }
  return amend(contract, series, given, data, report);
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
