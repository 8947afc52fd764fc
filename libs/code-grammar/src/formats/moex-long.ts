import { type Result, success } from 'kopeck/outcome';
import type { LongFields } from '../fields';
import { Grammar } from '../grammar';
import { DECIMAL_STRIKE, readStrike } from '../pieces';
import { refusal } from '../refusal';
import { expecting, type Piece } from '../scanner';
import {
  formatUnderlying,
  FUTURE_CODE,
  readUnderlying,
  SECURITY_CODE,
  twoDigits,
} from './underlying';

// Clause 1.2 of each of the three Moscow Exchange specifications. The tail has a fixed shape, so a
// security may itself end in P: only the P just before the date marks the premium.

const REAL_DATE = expecting(
  'REAL_DATE',
  'the last trading day as DDMMYY, a day that exists',
  'существующая дата в виде ДДММГГ',
);

const DATE: Piece = {
  field: 'date',
  pattern: /\d{6}(?!\d)/,
  expected: expecting(
    'DATE',
    'the last trading day as DDMMYY',
    'последний день заключения в виде ДДММГГ',
  ),
  reach: /\d+(?=[A-Z]{2})|.{0,6}/,
};

const TAIL: readonly Piece[] = [
  DATE,
  {
    field: 'type',
    pattern: /[CP]/,
    expected: expecting('TYPE', 'C for a call or P for a put', 'C (колл) или P (пут)'),
  },
  {
    field: 'style',
    pattern: /[AE]/,
    expected: expecting(
      'STYLE',
      'A for American or E for European',
      'A (американский) или E (европейский)',
    ),
    reach: /[^\d ]?/,
  },
  {
    field: 'separator',
    pattern: / */,
    expected: expecting('SEPARATOR', 'a space or nothing', 'пробел или ничего'),
  },
  { ...DECIMAL_STRIKE, reach: /.*/ },
];

function read(texts: readonly string[], offset: number): Result<LongFields> {
  const [underlying = '', , date = '', type = '', style = '', separator, strike = ''] = texts;
  const day = Number(date.slice(0, 2));
  const month = Number(date.slice(2, 4));
  const year = 2000 + Number(date.slice(4));
  if (new Date(Date.UTC(year, month - 1, day)).getUTCMonth() !== month - 1) {
    const position = underlying.length + 2;
    return refusal({ field: 'date', position, found: date, expected: REAL_DATE }, 'LONG', offset);
  }
  const { asset, future } = readUnderlying(underlying);
  return success({
    format: separator ? 'MOEX_LONG_SPACED' : 'MOEX_LONG',
    asset,
    type: type.toUpperCase() === 'C' ? 'CALL' : 'PUT',
    style: style.toUpperCase() === 'A' ? 'AMERICAN' : 'EUROPEAN',
    premiumStyle: future ? 'MARGINED' : 'UPFRONT',
    strike: readStrike(strike),
    future,
    year,
    month,
    day,
  });
}

function write(fields: LongFields): string[] {
  return [
    formatUnderlying(fields),
    fields.premiumStyle === 'MARGINED' ? 'M' : 'P',
    twoDigits(fields.day) + twoDigits(fields.month) + twoDigits(fields.year),
    fields.type === 'CALL' ? 'C' : 'P',
    fields.style === 'AMERICAN' ? 'A' : 'E',
    fields.format === 'MOEX_LONG_SPACED' ? ' ' : '',
    fields.strike,
  ];
}

export const LONG_ON_FUTURE = new Grammar<LongFields>({
  shape: 'LONG',
  pieces: [
    {
      field: 'underlying',
      pattern: new RegExp(`${FUTURE_CODE.source}(?!\\d\\d[A-Z]\\d)`),
      expected: expecting(
        'FUTURE',
        'a futures code with its month and two-digit year, such as RTS-12.26',
        'код фьючерса с месяцем и двумя цифрами года, например RTS-12.26',
      ),
      reach: /.*?[-.].*?(?=M\d)/,
    },
    {
      field: 'premium',
      pattern: /M/,
      expected: expecting(
        'MARGINED',
        'M, as an option on a future is margined',
        'M, так как опцион на фьючерс — маржируемый',
      ),
    },
    ...TAIL,
  ],
  read,
  write,
});

export const LONG_ON_SECURITY = new Grammar<LongFields>({
  shape: 'LONG',
  pieces: [
    {
      field: 'underlying',
      pattern: new RegExp(`${SECURITY_CODE.source}(?=[A-Z]\\d{5,8}[A-Z]|P\\d{6}$)`),
      expected: expecting(
        'UNDERLYING',
        'a security, such as SBER, or a future, such as RTS-12.26',
        'ценная бумага, например SBER, или фьючерс, например RTS-12.26',
      ),
      reach: /.+?(?=P\d{6})/,
    },
    {
      field: 'premium',
      pattern: /P/,
      expected: expecting(
        'PREMIUM',
        'P after a security, or M after a futures code such as RTS-12.26',
        'P после ценной бумаги или M после кода фьючерса, такого как RTS-12.26',
      ),
    },
    ...TAIL,
  ],
  read,
  write,
});
