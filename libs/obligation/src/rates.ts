import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import { parseRate, warnIfRateUnlikely } from './prices';
import type { RateSource } from './valuation';

const twoRates = defineReason(
  'DOLLAR_RATE_GIVEN_TWICE',
  { rate: 'decimal', usdRate: 'decimal' },
  {
    EN: ({ rate, usdRate }) =>
      `The step is valued in dollars, and rate (${rate}) differs from usdRate (${usdRate}). Give one of them.`,
    RU: ({ rate, usdRate }) =>
      `Стоимость шага цены выражена в долларах, а rate (${rate}) не совпадает с usdRate (${usdRate}). Оставьте одно из полей.`,
  },
);

interface RateInput {
  /** Roubles for one dollar. */
  readonly usdRate?: DecimalInput | null;
  /** Roubles for one unit of the currency that the step is valued in, whichever that is. */
  readonly rate?: DecimalInput | null;
}

/** Null when none was given, undefined when it was refused. */
type Given = Figure | null | undefined;

/** Reads a call's dollar rate, which is checked even where it turns out not to be needed. */
export function readRate(
  input: DecimalInput | null | undefined,
  path: Path,
  report: Report,
): (date: PlainDate | undefined) => RateSource {
  const rate = read(input, path, report);
  return (date) => ({ get: () => doubted(rate, 'USD', path, report), date, path });
}

/** As `readRate`, for a step in any currency. `path` is that of the object with the two fields. */
export function readRates(
  input: RateInput,
  path: Path,
  report: Report,
): (date: PlainDate | undefined) => RateSource {
  const dollarsOn = readRate(input.usdRate, [...path, 'usdRate'], report);
  const ratePath = [...path, 'rate'];
  const rate = read(input.rate, ratePath, report);
  const rateIn = (currency: Currency): Pick<RateSource, 'get' | 'path'> => ({
    get: () => doubted(rate, currency, ratePath, report),
    path: ratePath,
  });

  return (date) => {
    const dollars = dollarsOn(date);
    const get = (): Given => {
      const usdRate = dollars.get();
      if (usdRate === null) return rateIn('USD').get();
      return usdRate && rate && !rate.value.eq(usdRate.value)
        ? report.error('INVALID_INPUT', ratePath, twoRates({ rate, usdRate }))
        : usdRate;
    };
    return { ...dollars, get, rateIn };
  };
}

function read(input: DecimalInput | null | undefined, path: Path, report: Report): Given {
  return input == null ? null : report.take(parseRate(input), path);
}

function doubted(rate: Given, currency: Currency, path: Path, report: Report): Given {
  if (rate) warnIfRateUnlikely(rate, currency, path, report);
  return rate;
}
