import { decimalOf } from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { Contract } from '../contract';

const worthless = defineReason(
  'FAIR_VALUE_OF_ZERO',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The fair value of ${code} is given as zero, so it pays nothing at any price of its underlying. If the exchange has set none, leave the field out.`,
    RU: ({ code }) =>
      `Справедливая стоимость ${code} указана как ноль, поэтому выплаты не будет при любой цене базисного актива. Если биржа её не устанавливала, не заполняйте поле.`,
  },
);

const tooHigh = defineReason(
  'FAIR_VALUE_UNLIKELY',
  { code: 'text', fairValue: 'decimal', strike: 'decimal' },
  {
    EN: ({ code, fairValue, strike }) =>
      `${fairValue} is unlikely as the fair value of ${code}, whose strike is ${strike}. It was used as given. Check that it is the worth of one option, in points, and not the underlying's price.`,
    RU: ({ code, fairValue, strike }) =>
      `Справедливая стоимость ${fairValue} маловероятна для ${code} со страйком ${strike}. Она принята как указана. Проверьте, что это стоимость одного опциона в пунктах, а не цена базисного актива.`,
  },
);

/** Warns of a fair value that looks like a placeholder, an amount of money or the underlying's price. */
export function checkFairValue(contract: Contract, path: Path, report: Report): void {
  const { fairValue } = contract.knownTerms;
  if (!fairValue) return;
  const strike = decimalOf(contract.strike);
  if (fairValue === '0') {
    report.warn('IMPLAUSIBLE', worthless(contract), path);
  } else if (strike.gt(0) && strike.lt(decimalOf(fairValue).times(2))) {
    report.warn('IMPLAUSIBLE', tooHigh({ ...contract, fairValue }), path);
  }
}
