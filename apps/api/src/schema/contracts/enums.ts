import type {
  CodeFormat,
  ExerciseStyle,
  OptionType,
  PremiumStyle,
  Settlement,
  TradingMode,
} from 'kopeck/code-grammar';
import type { Currency, Exchange, ExpiryBasis, Family, Language } from 'kopeck/contracts';
import { enumOf } from '../define';

export const CodeFormatEnum = enumOf<CodeFormat>('CodeFormat', 'A way of writing a code.', {
  COMMODITY_12: 'Twelve characters, for commodity options: GCM00000C4TO.',
  INDEX_12: 'Twelve characters, for index options: UR200000I5JH.',
  MOEX_LONG: 'The Moscow Exchange long code: BR-7.21M250621CA50.',
  MOEX_LONG_SPACED: 'The long code as written until November 2016: RTS-6.12M150612PA 175000.',
  MOEX_SHORT: 'The code of terminals and statements: RI90000BJ6D.',
});

export const FamilyEnum = enumOf<Family>('Family', 'Options that share one set of rules.', {
  COMMODITY_ZERO_STRIKE: 'Zero-strike options on commodity futures.',
  IUSD2: 'Zero-strike options on the IUSD2 dollar index.',
  MOEX_RTS: 'Margined options on the RTS index future.',
  MOEX_ENERGY: 'Margined options on Brent and natural gas futures.',
  MOEX_OTHER_MARGINED: 'Margined options on any other future, computed as energy options are.',
  MOEX_PREMIUM:
    'Upfront options on depositary receipts and shares, and on currencies, gold and an index.',
});

export const ExchangeEnum = enumOf<Exchange>('Exchange', 'An exchange, with its own calendar.', {
  MOEX: "The Moscow Exchange's derivatives market.",
  EASTERN: "The Eastern Exchange. Its days are Moscow's unless reference data says otherwise.",
});

export const OptionTypeEnum = enumOf<OptionType>('OptionType', 'Which way an option pays.', {
  CALL: 'A right to buy.',
  PUT: 'A right to sell.',
});

export const ExerciseStyleEnum = enumOf<ExerciseStyle>(
  'ExerciseStyle',
  'When an option can be exercised.',
  {
    AMERICAN: 'On any trading day of its life.',
    EUROPEAN: 'On its last trading day only.',
  },
);

export const PremiumStyleEnum = enumOf<PremiumStyle>('PremiumStyle', 'How the premium is paid.', {
  UPFRONT: 'In full, after the trade.',
  MARGINED: 'Day by day, as variation margin.',
});

export const SettlementEnum = enumOf<Settlement>(
  'Settlement',
  'How the specification classes an exercise.',
  {
    CASH: 'It is settled in money.',
    DELIVERY: 'It opens a position in the underlying.',
  },
);

export const TradingModeEnum = enumOf<TradingMode>(
  'TradingMode',
  'Where a commodity option trades.',
  {
    MAIN_OR_RFQ: 'The main order book, or by request for quote.',
    NEGOTIATED: 'Negotiated trades.',
  },
);

export const CurrencyEnum = enumOf<Currency>('Currency', 'A currency, by its ISO 4217 code.', {
  RUB: 'Russian rouble.',
  USD: 'United States dollar.',
  EUR: 'Euro.',
  CNY: 'Chinese yuan.',
  HKD: 'Hong Kong dollar.',
  CAD: 'Canadian dollar.',
  CHF: 'Swiss franc.',
  GBP: 'Pound sterling.',
  JPY: 'Japanese yen.',
  TRY: 'Turkish lira.',
});

export const LanguageEnum = enumOf<Language>('Language', 'A language for texts.', {
  EN: 'English.',
  RU: 'Russian.',
});

export const ExpiryBasisEnum = enumOf<ExpiryBasis>(
  'ExpiryBasis',
  'How a last trading day is known.',
  {
    CODE: 'The code states it.',
    LISTED: 'The caller or the reference data gave it.',
    RULE: 'A rule gives it, and real listings bear the rule out.',
    ESTIMATED: 'A rule with little evidence gives it. No option is exercised on such a date.',
    UNKNOWN: "Only the exchange's list can tell.",
  },
);
