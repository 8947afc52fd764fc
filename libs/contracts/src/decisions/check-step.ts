import { type Decimal, decimalOf, roundQuotient } from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { isLikelyRate } from '../currencies';
import type { AssetKind } from '../families/family';
import { BUILT_IN_DATA } from '../reference/reference-data';
import { completeTerms, type KnownTerms, type Terms } from '../terms';
import type { PathOf } from './decision';

/** A point that is worth this many times more or less than usual is taken for a slip. */
const UNLIKELY_FACTOR = 10;

const onlyCurrency = defineReason(
  'STEP_CURRENCY_WITHOUT_VALUE',
  { asset: 'text', stepValue: 'decimal', known: 'text', currency: 'text' },
  {
    EN: ({ asset, stepValue, known, currency }) =>
      `The step of ${asset} is worth ${stepValue} ${known}, and was taken as ${stepValue} ${currency}, since only its currency was given. Give stepValue too.`,
    RU: ({ asset, stepValue, known, currency }) =>
      `Стоимость шага цены ${asset} равна ${stepValue} ${known}, но принята за ${stepValue} ${currency}, так как указана только валюта. Укажите и stepValue.`,
  },
);

const onlyStep = defineReason(
  'STEP_WITHOUT_VALUE',
  { asset: 'text', minStep: 'decimal', known: 'decimal', stepValue: 'decimal' },
  {
    EN: ({ asset, minStep, known, stepValue }) =>
      `The step of ${asset} is given as ${minStep} in place of ${known}, but its value stays ${stepValue}, which changes every amount. Give stepValue too.`,
    RU: ({ asset, minStep, known, stepValue }) =>
      `Минимальный шаг цены ${asset} указан как ${minStep} вместо ${known}, а его стоимость осталась прежней (${stepValue}), поэтому меняются все суммы. Укажите и stepValue.`,
  },
);

const unlikelyRoubles = defineReason(
  'STEP_VALUE_IMPLIES_RATE',
  { asset: 'text', stepValue: 'decimal', currency: 'text', rate: 'decimal' },
  {
    EN: ({ asset, stepValue, currency, rate }) =>
      `The step of ${asset} is valued in ${currency}. ${stepValue} was given with no currency and taken as roubles, which implies a rate of ${rate}. Check it, and give stepValueCurrency.`,
    RU: ({ asset, stepValue, currency, rate }) =>
      `Стоимость шага цены ${asset} выражается в ${currency}. Значение ${stepValue} указано без валюты и принято за рубли, что соответствует курсу ${rate}. Проверьте его и укажите stepValueCurrency.`,
  },
);

const unlikelyValue = defineReason(
  'STEP_VALUE_UNLIKELY',
  {
    asset: 'text',
    minStep: 'decimal',
    stepValue: 'decimal',
    usualStep: 'decimal',
    usualValue: 'decimal',
    currency: 'text',
  },
  {
    EN: ({ asset, minStep, stepValue, usualStep, usualValue, currency }) =>
      `A step of ${usualStep} of ${asset} is usually worth ${usualValue} ${currency}, but a step of ${minStep} is given as worth ${stepValue} ${currency}. It was used as given. Check both, and the currency.`,
    RU: ({ asset, minStep, stepValue, usualStep, usualValue, currency }) =>
      `Шаг цены ${asset}, равный ${usualStep}, обычно стоит ${usualValue} ${currency}, а указан шаг ${minStep} стоимостью ${stepValue} ${currency}. Расчёт выполнен по указанным значениям. Проверьте их и валюту.`,
  },
);

const unlikelyCurrency = defineReason(
  'STEP_CURRENCY_UNLIKELY',
  { asset: 'text', stepValue: 'decimal', given: 'text', currency: 'text' },
  {
    EN: ({ asset, stepValue, given, currency }) =>
      `The step of ${asset} is valued in ${currency}, and ${stepValue} ${given} is unlikely to be its worth. It was used as given. Check stepValueCurrency.`,
    RU: ({ asset, stepValue, given, currency }) =>
      `Стоимость шага цены ${asset} выражается в ${currency} и вряд ли равна ${stepValue} ${given}. Она принята как указана. Проверьте stepValueCurrency.`,
  },
);

const notInRoubles = defineReason(
  'SETTLEMENT_CURRENCY_UNLIKELY',
  { asset: 'text', currency: 'text' },
  {
    EN: ({ asset, currency }) =>
      `Margin on ${asset} is paid in roubles, but the amounts are in ${currency}, as settlementCurrency asks. The currency of the step's value belongs in stepValueCurrency.`,
    RU: ({ asset, currency }) =>
      `Вариационная маржа по ${asset} выплачивается в рублях, а суммы рассчитаны в ${currency}, как указано в settlementCurrency. Валюта стоимости шага цены задаётся в stepValueCurrency.`,
  },
);

interface Stepped {
  readonly asset: string;
  readonly kind: AssetKind;
  /** The terms before anything was laid over them. */
  readonly known: KnownTerms;
  /** Whether the value comes with its step, a day or a new strike, as that of a new lot does. */
  readonly mayBeNewLot: boolean;
}

/** Warns of a step, or a value of it, that is unlikely beside the known ones. */
export function checkStep(
  subject: Stepped,
  laid: KnownTerms,
  isValueGiven: boolean,
  pathOf: PathOf,
  report: Report,
): void {
  const { asset, kind, known } = subject;
  const { settlementCurrency = 'RUB' } = laid;
  if (kind === 'FUTURE' && settlementCurrency !== 'RUB') {
    const warning = notInRoubles({ asset, currency: settlementCurrency });
    return report.warn('IMPLAUSIBLE', warning, pathOf('settlementCurrency'));
  }
  if (!isValueGiven && warnOfHalfGiven(subject, laid, pathOf, report)) return;

  const builtIn = BUILT_IN_DATA.assets.find(kind, asset)?.knownTerms;
  if (laid === builtIn) return;
  const usual = completeTerms(builtIn ?? {}) ?? completeTerms(known);
  const terms = completeTerms(laid);
  if (!usual || !terms) return;

  const { minStep, stepValue } = terms;
  const currency = usual.stepValueCurrency;
  const factor = pointRatio(terms, usual);
  if (terms.stepValueCurrency === currency) {
    // A split or a new lot changes a share's terms by any factor.
    const isLikely = factor.lt(UNLIKELY_FACTOR) && factor.times(UNLIKELY_FACTOR).gt(1);
    if (isLikely || (kind === 'SECURITY' && subject.mayBeNewLot)) return;
    const usually = { usualStep: usual.minStep, usualValue: usual.stepValue, currency };
    const warning = unlikelyValue({ asset, minStep, stepValue, ...usually });
    report.warn('IMPLAUSIBLE', warning, pathOf('stepValue'));
  } else if (!laid.stepValueCurrency && terms.stepValueCurrency === 'RUB') {
    if (isLikelyRate(factor, currency)) return;
    const warning = unlikelyRoubles({ asset, stepValue, currency, rate: factor });
    report.warn('IMPLAUSIBLE', warning, pathOf('stepValue'));
  } else if (kind === 'FUTURE' && !isConversionOf(terms, usual)) {
    const given = terms.stepValueCurrency;
    const warning = unlikelyCurrency({ asset, stepValue, given, currency });
    report.warn('IMPLAUSIBLE', warning, pathOf('stepValueCurrency'));
  }
}

/** Whether two values of a step, one in roubles, are the same at some likely rate. */
function isConversionOf(terms: Terms, usual: Terms): boolean {
  const [roubles, other] = terms.stepValueCurrency === 'RUB' ? [terms, usual] : [usual, terms];
  return (
    roubles.stepValueCurrency === 'RUB' &&
    isLikelyRate(pointRatio(roubles, other), other.stepValueCurrency)
  );
}

/** A new step or currency beside the old value changes what a point is worth. */
function warnOfHalfGiven(
  { asset, known }: Stepped,
  laid: KnownTerms,
  pathOf: PathOf,
  report: Report,
): boolean {
  const { stepValue } = known;
  const { minStep, stepValueCurrency: currency } = laid;
  if (!stepValue) return false;
  if (known.stepValueCurrency && currency && currency !== known.stepValueCurrency) {
    const warning = onlyCurrency({ asset, stepValue, known: known.stepValueCurrency, currency });
    report.warn('RULE_ASSUMED', warning, pathOf('stepValueCurrency'));
    return true;
  }
  if (!known.minStep || !minStep || minStep === known.minStep) return false;
  const warning = onlyStep({ asset, minStep, known: known.minStep, stepValue });
  report.warn('IMPLAUSIBLE', warning, pathOf('minStep'));
  return true;
}

/** How many times more a point is worth under one set of terms than under the other. */
function pointRatio(terms: Terms, usual: Terms): Decimal {
  return roundQuotient(
    decimalOf(terms.stepValue).times(usual.minStep),
    decimalOf(usual.stepValue).times(terms.minStep),
    5,
  );
}
