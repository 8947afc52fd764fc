import { type Result, success } from 'kopeck/outcome';
import type { LongFields } from '../fields';
import { Grammar, type Piece, refusal } from '../grammar';
import { DECIMAL_STRIKE, readStrike } from '../pieces';
import {
  formatUnderlying,
  FUTURE_CODE,
  readUnderlying,
  SECURITY_CODE,
  twoDigits,
} from './underlying';

// Clause 1.2 of each of the three Moscow Exchange specifications. The tail has a fixed shape, so a
// security may itself end in P: only the P just before the date marks the premium.

const NAME = 'a long code';

const DATE: Piece = {
  field: 'date',
  pattern: /\d{6}(?!\d)/,
  expected: 'the last trading day as DDMMYY',
  reach: /\d+(?=[A-Z]{2})|.{0,6}/,
};

const TAIL: readonly Piece[] = [
  DATE,
  { field: 'type', pattern: /[CP]/, expected: 'C for a call or P for a put' },
  {
    field: 'style',
    pattern: /[AE]/,
    expected: 'A for American or E for European',
    reach: /[^\d ]?/,
  },
  { field: 'separator', pattern: / */, expected: 'a space or nothing' },
  { ...DECIMAL_STRIKE, reach: /.*/ },
];

function read(texts: readonly string[]): Result<LongFields> {
  const [underlying = '', , date = '', type = '', style = '', separator, strike = ''] = texts;
  const day = Number(date.slice(0, 2));
  const month = Number(date.slice(2, 4));
  const year = 2000 + Number(date.slice(4));
  if (new Date(Date.UTC(year, month - 1, day)).getUTCMonth() !== month - 1) {
    const expected = `${DATE.expected}, a day that exists`;
    return refusal({ field: 'date', position: underlying.length + 2, found: date, expected }, NAME);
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
  name: NAME,
  pieces: [
    {
      field: 'underlying',
      pattern: new RegExp(`${FUTURE_CODE.source}(?!\\d\\d[A-Z]\\d)`),
      expected: 'a futures code with its month and two-digit year, such as RTS-12.26',
      reach: /.*?[-.].*?(?=M\d)/,
    },
    { field: 'premium', pattern: /M/, expected: 'M, as an option on a future is margined' },
    ...TAIL,
  ],
  read,
  write,
});

export const LONG_ON_SECURITY = new Grammar<LongFields>({
  name: NAME,
  pieces: [
    {
      field: 'underlying',
      pattern: new RegExp(`${SECURITY_CODE.source}(?=[A-Z]\\d{5,8}[A-Z]|P\\d{6}$)`),
      expected: 'a security, such as SBER, or a future, such as RTS-12.26',
      reach: /.+?(?=P\d{6})/,
    },
    {
      field: 'premium',
      pattern: /P/,
      expected: 'P after a security, or M after a futures code such as RTS-12.26',
    },
    ...TAIL,
  ],
  read,
  write,
});
