import { defineReason } from 'kopeck/internal/outcome';
import { type Failure, Report, type Result, success } from 'kopeck/outcome';
import { diagnose, type Reader, refuseLength } from './diagnose';
import type { CodeFields, CodeFormat } from './fields';
import { COMMODITY_12 } from './formats/commodity-12';
import { INDEX_12 } from './formats/index-12';
import { LONG_ON_FUTURE, LONG_ON_SECURITY } from './formats/moex-long';
import { MOEX_SHORT } from './formats/moex-short';
import { normalize } from './normalize';

const LONG: readonly Reader[] = [LONG_ON_FUTURE, LONG_ON_SECURITY];

const READERS: Readonly<Record<CodeFormat, readonly Reader[]>> = {
  COMMODITY_12: [COMMODITY_12],
  INDEX_12: [INDEX_12],
  MOEX_LONG: LONG,
  MOEX_LONG_SPACED: LONG,
  MOEX_SHORT: [MOEX_SHORT],
};

// The twelve-character schemes overlap and disagree, so the prefix has to choose between them.
const INDEX_PREFIX = /^UR2/i;
const WITH_INDEX_PREFIX: readonly Reader[] = [INDEX_12, ...LONG, MOEX_SHORT];
const WITH_OTHER_PREFIX: readonly Reader[] = [COMMODITY_12, ...LONG, MOEX_SHORT];

/** ISS renames an expired contract once its short code is used again: `BR100BA4_2014`. */
const WITH_WHOLE_YEAR = /^(.*(\d)[A-E]?)_(20\d\2)$/i;

const bothSchemes = defineReason(
  'FITS_BOTH_SCHEMES',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} fits both twelve-character schemes. It was read as COMMODITY_12, where its last letter means American; as INDEX_12 it is European. Give the format to settle it.`,
    RU: ({ code }) =>
      `Код ${code} подходит под обе 12-значные схемы. Он прочитан как COMMODITY_12, где его последняя буква означает американский опцион; в INDEX_12 она означает европейский. Чтобы выбрать схему, укажите format.`,
  },
);

const otherTypeNamed = defineReason(
  'TYPE_CONTRADICTS_CODE',
  { code: 'text', type: ['CALL', 'PUT'] },
  {
    EN: ({ code, type }) =>
      `${code} is a ${type.toLowerCase()}, although the word after it says otherwise. The code was followed.`,
    RU: ({ code, type }) =>
      `${code} — это опцион ${type === 'CALL' ? 'колл' : 'пут'}, хотя после кода указан другой тип. Тип взят из кода.`,
  },
);

/** Reads a code, as people type it, into its fields. `format` rules out the other formats. */
export function parseCode(input: string, format?: CodeFormat | null): Result<CodeFields> {
  const normalized = normalize(input);
  if (!normalized) return refuseLength(input);
  const { code, offset, namedType } = normalized;
  const byPrefix = INDEX_PREFIX.test(code) ? WITH_INDEX_PREFIX : WITH_OTHER_PREFIX;
  const readers = format ? READERS[format] : byPrefix;
  const result = read(code, offset, readers) ?? readWithYear(code, readers);
  if (!result) return diagnose(input, normalized, readers, Boolean(format));
  if (!result.ok) return result;

  const { type } = result.value;
  const isAmbiguous = !format && result.value.format === 'COMMODITY_12' && INDEX_12.parse(code);
  if (!isAmbiguous && (namedType ?? type) === type) return result;
  const report = new Report();
  if (isAmbiguous) report.warn('AMBIGUOUS_FORMAT', bothSchemes({ code }));
  if (namedType && namedType !== type) report.warn('IMPLAUSIBLE', otherTypeNamed({ code, type }));
  return report.finish(result.value);
}

function read(
  code: string,
  offset: number,
  readers: readonly Reader[],
): Result<CodeFields> | undefined {
  let refused: Failure | undefined;
  for (const reader of readers) {
    const result = reader.parse(code, offset);
    if (result?.ok) return result;
    refused ??= result;
  }
  return refused;
}

function readWithYear(text: string, readers: readonly Reader[]): Result<CodeFields> | undefined {
  const [, code = '', , year] = WITH_WHOLE_YEAR.exec(text) ?? [];
  const short = readers.includes(MOEX_SHORT) ? MOEX_SHORT.parse(code) : undefined;
  return short?.ok ? success({ ...short.value, wholeYear: Number(year) }) : undefined;
}
