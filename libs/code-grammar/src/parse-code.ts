import { type Failure, failure, quote, type Result, success } from 'kopeck/outcome';
import type { CodeFields, CodeFormat } from './fields';
import { COMMODITY_12 } from './formats/commodity-12';
import { INDEX_12 } from './formats/index-12';
import { LONG_ON_FUTURE, LONG_ON_SECURITY } from './formats/moex-long';
import { MOEX_SHORT } from './formats/moex-short';
import { parseUnderlying } from './formats/underlying';
import { type Fault, type Grammar, refusal } from './grammar';
import { MAX_CODE_LENGTH, normalize } from './normalize';

type Reader = Pick<Grammar<CodeFields>, 'name' | 'parse' | 'faults'>;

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

const SHORT_FUTURE = /^[A-Z0-9]{2}[FGHJKMNQUVXZ]\d\d?$/i;
/** As USDRUBF and SBERF, which never expire and so have no month. */
const PERPETUAL_FUTURE = /^[A-Z]{4,6}F$/i;
const EXAMPLES = 'Option codes look like RTS-12.26M171226CA100000, RI100000BL6 or UR200000I5JH.';

/** Reads a code, as people type it, into its fields. `format` rules out the other formats. */
export function parseCode(input: string, format?: CodeFormat | null): Result<CodeFields> {
  const code = normalize(input);
  if (code === undefined) {
    const message = `${quote(input)} is no code: a code is text of at most ${MAX_CODE_LENGTH} characters.`;
    return failure('INVALID_CODE', message);
  }

  const byPrefix = INDEX_PREFIX.test(code) ? WITH_INDEX_PREFIX : WITH_OTHER_PREFIX;
  const readers = format ? READERS[format] : byPrefix;
  let refused: Failure | undefined;
  for (const reader of readers) {
    const result = reader.parse(code);
    if (!result) continue;
    if (!result.ok) refused ??= result;
    else if (format || reader !== COMMODITY_12 || !INDEX_12.parse(code)) return result;
    else return success(result.value, [{ code: 'AMBIGUOUS_FORMAT', message: bothSchemes(code) }]);
  }
  return refused ?? diagnose(code, readers);
}

function bothSchemes(code: string): string {
  return `${code} fits both twelve-character schemes. It was read as COMMODITY_12, where its last letter means American; as INDEX_12 it is European. Give the format to settle it.`;
}

/** Explains the first fault in the format that the code comes closest to. */
function diagnose(code: string, readers: readonly Reader[]): Failure {
  if (code === '') return failure('INVALID_CODE', `The code is empty. ${EXAMPLES}`);
  if (SHORT_FUTURE.test(code) || PERPETUAL_FUTURE.test(code) || parseUnderlying(code)?.future) {
    return failure(
      'INVALID_CODE',
      `${quote(code)} is a futures code, not an option's. ${EXAMPLES}`,
    );
  }

  let closest: { name: string; count: number; first: Fault } | undefined;
  for (const reader of readers) {
    const faults = reader.faults(code);
    const [first] = faults;
    if (!first) continue;
    const isCloser =
      !closest ||
      faults.length < closest.count ||
      (faults.length === closest.count && first.position > closest.first.position);
    if (isCloser) closest = { name: reader.name, count: faults.length, first };
  }
  if (!closest) return failure('INVALID_CODE', `${quote(code)} fits no format. ${EXAMPLES}`);
  return refusal(closest.first, closest.name, closest.count > 2 ? EXAMPLES : undefined);
}
