import type { PlainDate } from 'kopeck/calendar';
import { type CodeFormat, formatCode, type OptionType, parseCode } from 'kopeck/code-grammar';
import { defineReason, phraseOf } from 'kopeck/internal/outcome';
import { parseChoice, Report, type Result, success, unwrap } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { decodeAll } from '../decode';
import { OPTION_TYPES } from '../encoding/draft';
import { encodeListed } from '../encoding/encode';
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

/** One line of an option board. A side is null in a family that has no such options. */
export interface ChainRow {
  readonly strike: string;
  readonly call: Contract | null;
  readonly put: Contract | null;
}

const SPACE_DROPPED: PlainDate = '2016-11-01';

const strikesMissing = defineReason(
  'STRIKES_MISSING',
  { asset: 'text' },
  {
    EN: ({ asset }) => `A chain of ${asset} options needs strikes. Give their from, to and step.`,
    RU: ({ asset }) =>
      `Для доски опционов на ${asset} нужен диапазон страйков. Укажите from, to и step.`,
  },
);

/** A series' option board: its calls and puts, paired by strike. */
export function listChain(
  series: Series,
  { strikes }: Pick<ChainInput, 'strikes'> = {},
  context: Context = {},
): Result<ChainRow[]> {
  const options = listOptions(series, { strikes }, context);
  if (!options.ok) return options;
  const rows = new Map<string, ChainRow>();
  for (const option of options.value) {
    const { strike, type } = option;
    const row = rows.get(strike) ?? { strike, call: null, put: null };
    rows.set(strike, type === 'CALL' ? { ...row, call: option } : { ...row, put: option });
  }
  return success([...rows.values()], options.warnings);
}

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
    encodeListed({ ...series.listedAs, format, strike: zeroStrikeTypes ? 0 : 1 }, context);
  const short = series.expiry.basis === 'ESTIMATED' ? sample('MOEX_SHORT') : undefined;
  const first = takeAt([], short?.ok ? short : sample(usualFormatOf(series)), report);
  if (!first) return report.fail();

  const { code, format } = first;
  const fields = unwrap(parseCode(code, format));
  const types = (zeroStrikeTypes ?? OPTION_TYPES).filter((type) => !only || type === only);
  const codes = strikes.flatMap((strike) =>
    types.map((type) => formatCode({ ...fields, strike, type })),
  );
  const asOf = series.listedAs.lastTradingDay;
  const options: Contract[] = [];
  for (const option of decodeAll(codes, { ...context, asOf, format })) {
    // The sample has given the series' warnings. One strike that no code can have tells of the rest.
    if (!option.ok) {
      takeAt(['strikes'], option, report);
      return report.fail();
    }
    options.push(option.value);
  }
  return report.finish(options);
}

/** As `report.take`, for a call whose own paths lead to nothing in the caller's input. */
function takeAt<T>(path: readonly string[], result: Result<T>, report: Report): T | undefined {
  for (const warning of result.warnings) report.warn(warning.code, phraseOf(warning), path);
  if (result.ok) return result.value;
  for (const error of result.errors) report.error(error.code, path, phraseOf(error));
  return undefined;
}

function readStrikes(
  range: StrikeRange | null | undefined,
  { asset }: Series,
  report: Report,
): string[] | undefined {
  if (range) return report.take(listStrikes(range), ['strikes']);
  return report.error('INVALID_INPUT', ['strikes'], strikesMissing({ asset }));
}

function usualFormatOf({ family, listedAs }: Series): CodeFormat {
  const [format = 'MOEX_LONG'] = rulesOf(family).formats;
  return format === 'MOEX_LONG' && listedAs.lastTradingDay < SPACE_DROPPED
    ? 'MOEX_LONG_SPACED'
    : format;
}
