import type { Contract, Currency } from 'kopeck/contracts';
import type { Decimal, DecimalInput } from 'kopeck/decimal';
import { Figure } from 'kopeck/formula';
import { isLikelyRate } from 'kopeck/internal/contracts';
import { parseOnStep, parseSmallPositive } from 'kopeck/internal/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, type Path, type Report, type Result, success } from 'kopeck/outcome';

const belowZero = defineReason(
  'PRICE_BELOW_ZERO',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is below zero. Give the price with no sign.`,
    RU: ({ value }) => `Цена ${value} меньше нуля. Укажите её без знака.`,
  },
);

const offTick = defineReason(
  'PRICE_OFF_TICK',
  { price: 'decimal', minStep: 'decimal', asset: 'text', isFuture: 'flag' },
  {
    EN: ({ price, minStep, asset, isFuture }) =>
      `The price ${price} is not a multiple of ${minStep}, the step of ${asset} ${isFuture ? 'futures' : 'options'}. It was used as given.`,
    RU: ({ price, minStep, asset, isFuture }) =>
      `Цена ${price} не кратна ${minStep} — минимальному шагу цены ${isFuture ? 'фьючерсов' : 'опционов'} на ${asset}. Она принята как указана.`,
  },
);

const unlikelyRate = defineReason(
  'RATE_UNLIKELY',
  { rate: 'decimal', currency: 'text' },
  {
    EN: ({ rate, currency }) =>
      `${rate} is unlikely as the price of one ${currency} in roubles. It was used as given. Check that it is not inverted, in kopecks or of another currency.`,
    RU: ({ rate, currency }) =>
      `Курс ${rate} руб. за 1 ${currency} маловероятен. Он принят как указан. Проверьте, не обратный ли это курс, не в копейках ли он указан и к той ли валюте относится.`,
  },
);

/** An option or a future, whose step tells whether `3,512` can mean thousands. */
type Stepped = Pick<Contract, 'knownTerms'>;

const asFigure = (result: Result<Decimal>): Result<Figure> =>
  result.ok ? success(Figure.of(result.value)) : result;

/** The price of an option or a security, which cannot be below zero. */
export function parsePrice(input: DecimalInput): Result<Figure> {
  return parsePriceOf(input, undefined);
}

/** The price of a future, which can. */
export function parseSignedPrice(input: DecimalInput): Result<Figure> {
  return parseSignedPriceOf(input, undefined);
}

/** As `parsePrice`, on a contract's step. */
export function parsePriceOf(value: DecimalInput, contract: Stepped | undefined): Result<Figure> {
  const result = parseSignedPriceOf(value, contract);
  return result.ok && result.value.value.isNegative()
    ? failure('INVALID_INPUT', belowZero({ value }))
    : result;
}

/** As `parseSignedPrice`, on a contract's step. */
export function parseSignedPriceOf(
  input: DecimalInput,
  contract: Stepped | undefined,
): Result<Figure> {
  return asFigure(parseOnStep(input, contract?.knownTerms.minStep));
}

/** Roubles for one unit of a currency. */
export function parseRate(input: DecimalInput): Result<Figure> {
  return asFigure(parseSmallPositive(input));
}

export function warnIfRateUnlikely(
  rate: Figure,
  currency: Currency,
  path: Path,
  report: Report,
): void {
  if (!isLikelyRate(rate.value, currency))
    report.warn('IMPLAUSIBLE', unlikelyRate({ rate, currency }), path);
}

/** The exchange takes no order off the step, so such a price is likely a slip. */
export function warnIfOffTick(
  price: Figure,
  contract: Pick<Contract, 'asset' | 'knownTerms'>,
  report: Report,
  path?: Path,
): void {
  const {
    asset,
    knownTerms: { minStep },
  } = contract;
  if (minStep === undefined || price.value.modulo(minStep).isZero()) return;
  const isFuture = !('strike' in contract);
  report.warn('OFF_TICK', offTick({ price, minStep, asset, isFuture }), path);
}
