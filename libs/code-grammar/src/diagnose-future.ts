import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure } from 'kopeck/outcome';
import { refuseLength } from './diagnose';
import { type DatedFutureFields, FUTURE_MONTHS } from './formats/future';
import { normalize } from './normalize';
import { parseCode } from './parse-code';
import { YEAR_DIGIT } from './pieces';
import { refusal } from './refusal';
import { expecting, scannerOf } from './scanner';

const ASSET = expecting('FUTURE_ASSET', 'Latin letters or digits', 'латинские буквы или цифры');

const faultsOfLong = scannerOf([
  { field: 'asset', pattern: /[A-Z0-9]{1,12}-/, expected: ASSET, reach: /[^-]*-/ },
  {
    field: 'month',
    pattern: /(?:1[0-2]|0?[1-9])\./,
    expected: expecting('MONTH_NUMBER', '1 to 12, and a point', 'число от 1 до 12 и точка'),
    reach: /[^.]*\.?/,
  },
  {
    field: 'year',
    pattern: /\d\d(?!\d)/,
    expected: expecting('TWO_DIGIT_YEAR', "the year's last two digits", 'две последние цифры года'),
    reach: /\d*/,
  },
]);

const faultsOfShort = scannerOf([
  { field: 'asset', pattern: /[A-Z0-9]{2}/, expected: ASSET, reach: /.{0,2}/ },
  {
    field: 'month',
    pattern: new RegExp(`[${FUTURE_MONTHS}]`),
    expected: expecting(
      'FUTURE_MONTH',
      `one of ${FUTURE_MONTHS}, for January to December`,
      `одна из букв ${FUTURE_MONTHS} (с января по декабрь)`,
    ),
  },
  YEAR_DIGIT,
]);

const isOption = defineReason(
  'CODE_IS_AN_OPTION',
  { code: 'input' },
  {
    EN: ({ code }) => `${code} is an option's code, not a future's. Read it with decode.`,
    RU: ({ code }) => `${code} — код опциона, а не фьючерса. Его расшифровывает decode.`,
  },
);

const isNoFuture = defineReason(
  'CODE_IS_NO_FUTURE',
  { code: 'input' },
  {
    EN: ({ code }) => `${code} is not a future's code. Those look like Si-12.26 or SiZ6.`,
    RU: ({ code }) => `Текст ${code} не похож на код фьючерса. Примеры кодов: Si-12.26, SiZ6.`,
  },
);

/** Explains why `parseFutureCode` read nothing. */
export function diagnoseFuture(input: string): Failure {
  const normalized = normalize(input);
  if (!normalized) return refuseLength(input);
  if (parseCode(input).ok) return failure('INVALID_CODE', isOption({ code: input }));
  const { code, offset } = normalized;
  const [fault, ...more] = code.includes('-') ? faultsOfLong(code) : faultsOfShort(code);
  return fault && more.length === 0
    ? refusal(fault, 'FUTURE', offset)
    : failure('INVALID_CODE', isNoFuture({ code: input }));
}

/** Refuses a well-formed year for a reason that the grammar cannot know. */
export function refuseFutureYear({ yearAt }: DatedFutureFields, expected: Phrase): Failure {
  return refusal({ field: 'year', ...yearAt, expected }, 'FUTURE');
}
