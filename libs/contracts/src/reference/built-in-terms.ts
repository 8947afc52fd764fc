import type { Currency, KnownTerms } from '../terms';
import type { AssetRecord, TermsRecord } from './asset';

// The futures' terms in the Moscow Exchange's listing of 2024, which that of 2019 bears out where it
// has the asset. A listing values every step in roubles; the currency follows from that day's rates.
// Interest-rate futures are left out, as their step's value differs from month to month.

/** The step, what it is worth, in which currency, and the assets that have these terms. */
const FUTURES: readonly (readonly [string, string, Currency, string])[] = [
  ['1', '1', 'RUB', 'Si Eu CNI FNI MMI OGI RGBI'],
  ['1', '1', 'RUB', 'AFKS AFLT ALRS ASTR BANE BSPB CBOM CHMF FEES FESH FLOT GAZR GMKN HYDR IRAO'],
  ['1', '1', 'RUB', 'ISKJ KMAZ LEAS LKOH MAGN MGNT MOEX MTLR MTSI MVID NLMK NOTK PHOR PIKK PLZL'],
  ['1', '1', 'RUB', 'POSI RASP RNFT ROSN RTKM RUAL SBPR SBRF SGZH SIBN SMLT SNGP SNGR SOFL SPBE'],
  ['1', '1', 'RUB', 'SVCB TATN TATP TCSI TRNF VKCO VTBR WUSH YDEX'],
  // Listed in 2019 alone.
  ['1', '1', 'RUB', 'GMKR'],
  ['0.0001', '1', 'RUB', 'INR'],
  ['0.001', '1', 'RUB', 'AED AMD CNY HKD KZT TRY'],
  ['0.01', '10', 'RUB', 'BYN'],
  ['0.05', '0.5', 'RUB', 'MXI'],
  ['0.1', '0.1', 'RUB', 'GL'],
  ['0.5', '0.5', 'RUB', 'IPO'],
  ['10', '1', 'RUB', 'SUGAR'],
  ['10', '10', 'RUB', 'HOME WHEAT'],
  ['25', '25', 'RUB', 'MIX'],
  ['0.0001', '0.1', 'USD', 'AUDU ED GBPU'],
  // Gas and Brent are also in the energy specification's list of parameters.
  ['0.001', '0.1', 'USD', 'NG'],
  ['0.01', '0.1', 'USD', 'BR SILV'],
  ['0.01', '0.01', 'USD', 'ALIBABA BAIDU EM PLD SPYF'],
  ['0.05', '0.1', 'USD', 'RVI'],
  ['0.1', '0.1', 'USD', 'DJ30 GOLD PLT R2000'],
  ['0.5', '0.05', 'USD', 'Co'],
  ['0.5', '0.1', 'USD', 'RTSM'],
  ['0.5', '0.5', 'USD', 'ALMN Zn'],
  ['1', '0.01', 'USD', 'NASD'],
  ['5', '0.5', 'USD', 'Nl'],
  ['10', '0.2', 'USD', 'RTS'],
  ['0.0001', '0.1', 'CAD', 'ECAD UCAD'],
  ['0.0001', '0.1', 'CHF', 'UCHF'],
  ['0.001', '1', 'CNY', 'UCNY'],
  ['0.1', '0.001', 'EUR', 'STOX'],
  ['1', '0.01', 'EUR', 'DAX'],
  ['0.0001', '0.1', 'GBP', 'EGBP'],
  ['1', '0.01', 'HKD', 'HANG'],
  ['0.01', '10', 'JPY', 'EJPY UJPY'],
  ['1', '0.1', 'JPY', 'NIKK'],
  ['0.0001', '0.1', 'TRY', 'UTRY'],
];

const AS_LISTED: TermsRecord = { seenSince: 2019 };
/** Published values of open interest reach further back than the listings. */
const AS_PUBLISHED: TermsRecord = { seenSince: 2017 };

const RECORDS: Readonly<Record<string, TermsRecord>> = {
  RTS: { ...AS_PUBLISHED, earlier: { before: 2012_12, terms: { minStep: '5', stepValue: '0.1' } } },
  Si: AS_PUBLISHED,
  SBRF: AS_PUBLISHED,
  GAZR: AS_PUBLISHED,
};

/** By asset. The margined options on a future take its terms. */
export const FUTURES_TERMS: ReadonlyMap<
  string,
  Pick<AssetRecord, 'knownTerms' | 'termsRecord'>
> = new Map(
  FUTURES.flatMap(([minStep, stepValue, stepValueCurrency, assets]) =>
    assets.split(' ').map((asset) => {
      const knownTerms = { minStep, stepValue, stepValueCurrency };
      return [asset, { knownTerms, termsRecord: RECORDS[asset] ?? AS_LISTED }] as const;
    }),
  ),
);

/** Lot_Coeff is not the lot, which is inside the step's value: the yuan option's lot is 100. */
export const UPFRONT_TERMS: ReadonlyMap<string, KnownTerms> = new Map([
  // The exchange's listing. The strikes lie at the price of one share.
  ['SBER', { minStep: '0.01', stepValue: '0.01', stepValueCurrency: 'RUB', lotCoeff: '1' }],
  // A second-hand reading of its specification.
  ['CNY', { minStep: '0.001', stepValue: '0.1', stepValueCurrency: 'RUB', lotCoeff: '1' }],
]);
