import type { PlainDate } from 'kopeck/calendar';
import { type CodeFormat, formatCode, type OptionType, parseCode } from 'kopeck/code-grammar';
import { parseChoice, Report, type Result, unwrap } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { decodeAll } from '../decode';
import { OPTION_TYPES } from '../encoding/draft';
import { encode } from '../encoding/encode';
import { rulesOf } from '../families/registry';
import type { Context } from '../reference/reference-data';
import type { Series } from './series';
import { listStrikes, type StrikeRange } from './strikes';

export interface ChainInput {
  /** Zero-strike families need none, and ignore it. */
  readonly strikes?: StrikeRange | null;
  /** Both by default. */
  readonly type?: OptionType | null;
}

const SPACE_DROPPED: PlainDate = '2016-11-01';

/** A series' options: by strike, call before put. */
export function listOptions(
  series: Series,
  input: ChainInput = {},
  context: Context = {},
): Result<Contract[]> {
  const report = new Report();
  const { zeroStrikeTypes } = rulesOf(series.family);
  const strikes = zeroStrikeTypes ? ['0'] : readStrikes(input.strikes, series, report);
  const only = input.type && report.take(parseChoice(input.type, OPTION_TYPES), ['type']);
  if (!strikes || report.hasErrors) return report.fail();

  // An estimate stays an estimate in a short code, whereas a long code would state it as a fact.
  const sample = (format: CodeFormat): Result<Contract> =>
    encode({ ...series.listedAs, format, strike: 0 }, context);
  const short = series.expiry.basis === 'ESTIMATED' ? sample('MOEX_SHORT') : undefined;
  const first = report.take(short?.ok ? short : sample(usualFormatOf(series)));
  if (!first) return report.fail();

  const { code, format } = first;
  const fields = unwrap(parseCode(code, format));
  const types = (zeroStrikeTypes ?? OPTION_TYPES).filter((type) => !only || type === only);
  const codes = strikes.flatMap((strike) =>
    types.map((type) => formatCode({ ...fields, strike, type })),
  );
  const asOf = series.listedAs.lastTradingDay;
  return report.finish(decodeAll(codes, { ...context, asOf, format }).map(unwrap));
}

function readStrikes(
  range: StrikeRange | null | undefined,
  { asset }: Series,
  report: Report,
): string[] | undefined {
  if (range) return report.take(listStrikes(range), ['strikes']);
  const message = `A chain of ${asset} options needs strikes. Give their from, to and step.`;
  return report.error('INVALID_INPUT', ['strikes'], message);
}

function usualFormatOf({ family, listedAs }: Series): CodeFormat {
  const [format = 'MOEX_LONG'] = rulesOf(family).formats;
  return format === 'MOEX_LONG' && listedAs.lastTradingDay < SPACE_DROPPED
    ? 'MOEX_LONG_SPACED'
    : format;
}
