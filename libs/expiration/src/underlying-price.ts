import { type Contract, rulesOf } from 'kopeck/contracts';
import { decimalOf, type DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { isLikelyRate, natureOf } from 'kopeck/internal/contracts';
import { LIKELY_STRIKES, parsePriceOf, parseSignedPriceOf } from 'kopeck/internal/obligation';
import { defineReason } from 'kopeck/internal/outcome';
import type { Subject } from 'kopeck/obligation';
import type { Path, Report, Result } from 'kopeck/outcome';

const unlikelySign = defineReason(
  'UNDERLYING_PRICE_NOT_ABOVE_ZERO',
  { underlying: 'text', price: 'decimal' },
  {
    EN: ({ underlying, price }) =>
      `The price of ${underlying} is given as ${price}, and was used as given. Check its sign, and that it does not stand for a price that is missing.`,
    RU: ({ underlying, price }) =>
      `Цена ${underlying} указана как ${price} и принята как указана. Проверьте знак и убедитесь, что это число не стоит на месте отсутствующей цены.`,
  },
);

const farFromStrike = defineReason(
  'UNDERLYING_FAR_FROM_STRIKE',
  { code: 'text', underlying: 'text', price: 'decimal', strike: 'decimal' },
  {
    EN: ({ code, underlying, price, strike }) =>
      `The price of ${underlying}, ${price}, is far from the strike of ${code}, ${strike}. It was used as given. Check that it is the underlying's own price, in the unit of the strike.`,
    RU: ({ code, underlying, price, strike }) =>
      `Цена ${underlying} (${price}) далека от цены исполнения ${code} (${strike}). Она принята как указана. Проверьте, что это цена именно базисного актива и в тех же единицах, что и страйк.`,
  },
);

const scaledFarFromStrike = defineReason(
  'LOT_COEFF_FAR_FROM_STRIKE',
  { code: 'text', underlying: 'text', price: 'decimal', lotCoeff: 'decimal', strike: 'decimal' },
  {
    EN: ({ code, underlying, price, lotCoeff, strike }) =>
      `The price of ${underlying}, ${price}, times Lot_Coeff, ${lotCoeff}, is far from the strike of ${code}, ${strike}. Both were used as given. Lot_Coeff is not the lot: it is 1 where strikes lie near the price of one security.`,
    RU: ({ code, underlying, price, lotCoeff, strike }) =>
      `Цена ${underlying} (${price}), умноженная на Lot_Coeff (${lotCoeff}), далека от цены исполнения ${code} (${strike}). Оба значения приняты как указаны. Lot_Coeff — это не лот: он равен 1, если страйки близки к цене одной бумаги.`,
  },
);

const unlikelyIndex = defineReason(
  'INDEX_VALUE_UNLIKELY',
  { underlying: 'text', price: 'decimal' },
  {
    EN: ({ underlying, price }) =>
      `${underlying} is a price of the dollar in roubles, which ${price} is unlikely to be. It was used as given. Check its unit.`,
    RU: ({ underlying, price }) =>
      `Индекс ${underlying} — это цена доллара в рублях, и значение ${price} маловероятно. Оно принято как указано. Проверьте единицы измерения.`,
  },
);

/** Its options have a strike of zero, which tells nothing of what the index should be. */
const DOLLAR_INDEX = 'IUSD2';

/** A future's price can be below zero, as oil's was in April 2020. A security's or an index's cannot. */
export function parseUnderlyingPrice(
  input: DecimalInput,
  subject?: Pick<Subject, 'contract'>,
): Result<Figure> {
  const contract = subject?.contract;
  const kind = contract && rulesOf(contract.family).assetKind;
  return (kind === 'SECURITY' || kind === 'INDEX' ? parsePriceOf : parseSignedPriceOf)(
    input,
    contract,
  );
}

/** Warns of an underlying's price that is possible, but is more likely a slip. */
export function checkUnderlyingPrice(
  price: Figure,
  contract: Contract,
  path: Path,
  report: Report,
): void {
  const { code, strike, family, knownTerms } = contract;
  const underlying = contract.underlying ?? contract.asset;
  const { money } = rulesOf(family);
  if (price.value.lte(0)) {
    if (price.value.isZero() || natureOf(contract) !== 'COMMODITY')
      report.warn('IMPLAUSIBLE', unlikelySign({ underlying, price }), path);
    return;
  }

  if (underlying === DOLLAR_INDEX && !isLikelyRate(price.value, 'USD')) {
    report.warn('IMPLAUSIBLE', unlikelyIndex({ underlying, price }), path);
  }

  const usesLotCoeff = money.premiumStyle === 'UPFRONT' && money.usesLotCoeff;
  const lotCoeff = usesLotCoeff ? knownTerms.lotCoeff : '1';
  const exercisePrice = decimalOf(strike);
  if (!lotCoeff || exercisePrice.lte(0)) return;
  const scaled = price.value.times(lotCoeff);
  if (scaled.lte(exercisePrice.times(LIKELY_STRIKES)) && scaled.times(LIKELY_STRIKES).gte(strike))
    return;
  const values = { code, underlying, price, strike };
  const warning =
    lotCoeff === '1' ? farFromStrike(values) : scaledFarFromStrike({ ...values, lotCoeff });
  report.warn('IMPLAUSIBLE', warning, path);
}
