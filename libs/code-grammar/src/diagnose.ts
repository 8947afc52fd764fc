import { countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';
import { type Failure, failure } from 'kopeck/outcome';
import type { CodeFields } from './fields';
import { parseFutureCode } from './formats/future';
import type { Grammar } from './grammar';
import { MAX_CODE_LENGTH, type Normalized } from './normalize';
import { type Fault, refusal, type Shape } from './refusal';

export type Reader = Pick<Grammar<CodeFields>, 'shape' | 'parse' | 'faults'>;

const EXAMPLES = {
  EN: 'Option codes look like RTS-12.26M171226CA100000, RI100000BL6 or UR200000I5JH, and futures like Si-12.26 or SiZ6.',
  RU: 'Примеры кодов опционов: RTS-12.26M171226CA100000, RI100000BL6, UR200000I5JH; фьючерсов: Si-12.26, SiZ6.',
};

/** A long code with X for its type and no strike, as the exchange names a whole series. */
const SERIES_CODE = /^[A-Z0-9.-]+[MP]\d{6}X[AE]$/i;
const LONG_FUTURE_SHAPE = /^[A-Z0-9]+-\d\d?\.(?:\d\d|\d{4})$/i;
const TYPE_AS_A_WORD = /(?:^|\s)(?:call|put|колл|пут)(?:\s|$)/i;

const empty = definePhrase('CODE_EMPTY', {
  EN: `The code is empty. ${EXAMPLES.EN}`,
  RU: `Код не указан. ${EXAMPLES.RU}`,
});

const tooLong = defineReason(
  'CODE_TOO_LONG',
  { code: 'input', limit: 'count' },
  {
    EN: ({ code, limit }) => `${code} is no code: a code is text of at most ${limit} characters.`,
    RU: ({ code, limit }) =>
      `${code} — не код: нужен текст не длиннее ${countedRu(limit, 'символа', 'символов', 'символов')}.`,
  },
);

const isFuture = defineReason(
  'CODE_IS_A_FUTURE',
  { code: 'input' },
  {
    EN: ({ code }) =>
      `${code} is a futures code, not an option's. Read it with decodeFuture, and get its margin from clearBook. ${EXAMPLES.EN}`,
    RU: ({ code }) =>
      `${code} — код фьючерса, а не опциона. Его расшифровывает decodeFuture, а вариационную маржу по нему считает clearBook. ${EXAMPLES.RU}`,
  },
);

const isMistypedFuture = defineReason(
  'CODE_IS_A_MISTYPED_FUTURE',
  { code: 'input' },
  {
    EN: ({ code }) =>
      `${code} looks like a future's code with a slip. Its month is 1 to 12, and its year has two digits, as in Si-12.26.`,
    RU: ({ code }) =>
      `${code} похоже на код фьючерса с ошибкой. Месяц в нём — от 1 до 12, а год — из двух цифр, например Si-12.26.`,
  },
);

const isUndatedFuture = defineReason(
  'CODE_IS_AN_UNDATED_FUTURE',
  { code: 'input', kind: ['PERPETUAL', 'SPREAD'] },
  {
    EN: ({ code, kind }) =>
      `${code} is a futures code, not an option's. It has the form of a ${kind === 'SPREAD' ? 'calendar spread' : 'perpetual future'}, which decodeFuture refuses too. ${EXAMPLES.EN}`,
    RU: ({ code, kind }) =>
      `${code} — не код опциона. Так записывается ${kind === 'SPREAD' ? 'календарный спред' : 'вечный фьючерс'}; decodeFuture такие коды тоже не принимает. ${EXAMPLES.RU}`,
  },
);

const isSeries = defineReason(
  'CODE_IS_A_SERIES',
  { code: 'input' },
  {
    EN: ({ code }) =>
      `${code} is the code of a whole series, not of one option. Put C for a call or P for a put in place of its X, and add the strike.`,
    RU: ({ code }) =>
      `${code} — код целой серии, а не одного опциона. Замените в нём X на C (колл) или P (пут) и допишите страйк.`,
  },
);

const isDisplayName = defineReason(
  'CODE_IS_A_DISPLAY_NAME',
  { code: 'input' },
  {
    EN: ({ code }) =>
      `${code} is a display name, not a code. Give the option's ticker, which the broker shows beside it. ${EXAMPLES.EN}`,
    RU: ({ code }) =>
      `${code} — название опциона, а не его код. Укажите тикер, который брокер показывает рядом с названием. ${EXAMPLES.RU}`,
  },
);

const fitsNothing = defineReason(
  'CODE_FITS_NO_FORMAT',
  { code: 'input' },
  {
    EN: ({ code }) => `${code} fits no format. ${EXAMPLES.EN}`,
    RU: ({ code }) => `Текст ${code} не похож на код контракта. ${EXAMPLES.RU}`,
  },
);

export function refuseLength(code: unknown): Failure {
  return failure('INVALID_CODE', tooLong({ code, limit: MAX_CODE_LENGTH }));
}

/** Says what a text is, if no option's code, or else its first fault in the nearest format. */
export function diagnose(
  input: string,
  { code, offset }: Normalized,
  readers: readonly Reader[],
  isFormatGiven: boolean,
): Failure {
  const typed = { code: input.trim() };
  if (typed.code === '') return failure('INVALID_CODE', empty);
  const future = parseFutureCode(code);
  if (future) {
    const words =
      'code' in future ? isUndatedFuture({ ...typed, kind: future.kind }) : isFuture(typed);
    return failure('INVALID_CODE', words);
  }
  if (LONG_FUTURE_SHAPE.test(code) && !isFormatGiven)
    return failure('INVALID_CODE', isMistypedFuture(typed));
  if (SERIES_CODE.test(code)) return failure('INVALID_CODE', isSeries(typed));

  const [nearest] = readers
    .map(({ shape, faults }) => ({ shape, faults: faults(code) }))
    .filter(({ shape, faults }) => isFormatGiven || resembles(shape, faults))
    .sort((a, b) => a.faults.length - b.faults.length || reachOf(b.faults) - reachOf(a.faults));
  const fault = nearest?.faults[0];
  const isName = TYPE_AS_A_WORD.test(input) && code.includes(' ');
  if (isName && nearest?.faults.length !== 1) return failure('INVALID_CODE', isDisplayName(typed));
  return fault
    ? refusal(fault, nearest.shape, offset)
    : failure('INVALID_CODE', fitsNothing(typed));
}

const reachOf = ([first]: readonly Fault[]): number => first?.position ?? 0;

/** A text resembles a format if it has a slip or two, or if it is a code that was cut short. */
function resembles(shape: Shape, faults: readonly Fault[]): boolean {
  const isWrong = (name: Fault['field']): boolean => faults.some(({ field }) => field === name);
  // Any word has letters where the twelve-character formats want them. Only the digits tell.
  if (shape === 'COMMODITY' || shape === 'INDEX') {
    return faults.length <= (isWrong('strike') ? 1 : 2);
  }
  const hasStart = !isWrong('asset') && !isWrong(shape === 'LONG' ? 'underlying' : 'strike');
  return faults.length <= 2 || (hasStart && faults.every(({ found }) => found === ''));
}
