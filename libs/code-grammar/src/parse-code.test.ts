import { unwrap } from 'kopeck/outcome';
import { formatCode, parseCode } from '.';

const refusal = (message) => ({ errors: [{ code: 'INVALID_CODE', message }] });

test.each([
  ['lower case', 'RTS-12.26m171226pa100000', 'RTS-12.26M171226PA100000'],
  ['outer spaces', '\uFEFF \tRI90000BJ6D\r\n', 'RI90000BJ6D'],
  ['a non-breaking space', 'RTS-6.12M150612PA\u00A0175000', 'RTS-6.12M150612PA 175000'],
  ['two spaces', 'RTS-6.12M150612PA  175000', 'RTS-6.12M150612PA 175000'],
  ['a dash and a minus sign', 'BR\u20137.20M250620CA\u221210', 'BR-7.20M250620CA-10'],
  ['a decimal comma', 'NG-1.27M260127CA3,250', 'NG-1.27M260127CA3.25'],
  ['padding', 'BR-07.21M250621CA050', 'BR-7.21M250621CA50'],
  ['a minus on zero', 'BR-0BF0', 'BR0BF0'],
  ['Cyrillic capitals', 'АВЕКМНОРСТХУР170322СЕ1', 'ABEKMHOPCTXYP170322CE1'],
  ['Cyrillic small letters', 'GCM00000с4то', 'GCM00000C4TO'],
])('a code typed with %s reads as the clean one', (_, typed, clean) => {
  expect(formatCode(unwrap(parseCode(typed)))).toBe(clean);
});

test.each([
  ['UR200000I5JH', undefined, 'INDEX_12', 'EUROPEAN', []],
  ['ur200000i5jh', undefined, 'INDEX_12', 'EUROPEAN', []],
  ['UR200000I5JH', 'COMMODITY_12', 'COMMODITY_12', 'AMERICAN', []],
  ['GCM00000I5JH', undefined, 'COMMODITY_12', 'AMERICAN', ['AMBIGUOUS_FORMAT']],
  ['GCM00000I5JH', 'COMMODITY_12', 'COMMODITY_12', 'AMERICAN', []],
  ['GCM00000I5JH', 'INDEX_12', 'INDEX_12', 'EUROPEAN', []],
  ['GCM00000U5JH', undefined, 'COMMODITY_12', 'AMERICAN', []],
  ['GCM00010I5JH', undefined, 'COMMODITY_12', 'AMERICAN', []],
])(
  '%s with the format %s is %s and %s, with the warnings %j',
  (code, given, format, style, warnings) => {
    const result = parseCode(code, given);
    expect(result.value).toMatchObject({ format, style });
    expect(result.warnings.map((warning) => warning.code)).toEqual(warnings);
  },
);

test.each([
  ['G_M00000C4TO', 'asset', 1, 'three letters or digits'],
  ['GCM0000OC4TO', 'strike', 4, 'five digits'],
  ['UR20000I5JH', 'strike', 4, '00000'],
  ['UR200000M5JH', 'month', 9, 'A to L'],
  ['UR200000IXJH', 'year', 10, 'the last digit'],
  ['UR200000I5J', 'day', 12, 'H to L'],
  ['RTS-13.26M171226CA100', 'underlying', 1, 'a futures code'],
  ['RTS-12.2026M171226CA100', 'underlying', 1, 'a futures code'],
  ['RTS-12.26P171226CA100', 'premium', 10, 'M'],
  ['RTS-12.26M17122026CA100', 'date', 11, 'the last trading day as DDMMYY'],
  ['RTS-12.26M171226XA100', 'type', 17, 'C for a call or P for a put'],
  ['RTS-12.26M171226C100', 'style', 18, 'A for American or E for European'],
  ['RTS-12.26M171226CA', 'strike', 19, 'a number'],
  [`RTS-12.26M171226CA${'9'.repeat(19)}`, 'strike', 19, 'a number'],
  ['SBERM170523CE130', 'premium', 5, 'P after a security'],
  ['RIBJ6', 'strike', 3, 'a number'],
  ['RI90000DJ6', 'kind', 8, 'B for margined American'],
  ['RI90000BY6', 'month', 9, 'A to L for a call'],
  ['RI90000BJ6F', 'week', 11, 'A to E'],
])(
  '%s is refused for its %s at position %i, where it needs "%s"',
  (code, field, position, expected) => {
    const message = new RegExp(`the ${field} field at position ${position} .*Expected ${expected}`);
    expect(parseCode(code)).toMatchObject(refusal(expect.stringMatching(message)));
  },
);

test.each([
  ["a future's code with a slip", ['Si-13.26', 'BR-0.27']],
  ['is a futures code', ['RTS-12.26', 'si-3,24', 'RIZ6', 'BRF27', 'USDRUBF', 'SBERF']],
  ['is empty', ['', ' \u00A0']],
  ['the end at position 13 reads "X"', ['UR200000I5JHX']],
  ['at most 100 characters', ['R'.repeat(101), null, 42]],
  ['Option codes look like', ['hello world', '__proto__']],
])('"%s" answers %p', (words, codes) => {
  for (const code of codes)
    expect(parseCode(code)).toMatchObject(refusal(expect.stringContaining(words)));
});

test('a given format rules out the others', () => {
  expect(parseCode('RI90000BJ6D', 'MOEX_LONG')).toMatchObject(
    refusal(expect.stringContaining('Read as a long code')),
  );
});

test.each([
  ['get its margin from clearBook', ['SiH0 [ФОРТС фьючерсы]', 'SPBFUT.SiZ6']],
  ['the form of a perpetual future', ['IMOEXF']],
  ['the form of a calendar spread', ['SiZ6SiH7']],
  ['the code of a whole series', ['SBRF-3.25M220125XA', 'SBERP170523XE']],
  ['is a display name', ['Доллар PUT 70₽ 17.09', 'Sberbank call 300']],
  ['fits no format', ['RU000A0JX0J2', 'abcdefghijkl', 'Привет, мир!']],
])('a refusal says what the text is: "%s" for %j', (words, codes) => {
  for (const code of codes)
    expect(parseCode(code)).toMatchObject(refusal(expect.stringContaining(words)));
});

test('a position is counted in the text as it was typed, wrapping included', () => {
  expect(parseCode('SPBOPT.RI90000DJ6')).toMatchObject(
    refusal(expect.stringContaining('the kind field at position 15')),
  );
});

test("the code wins over QUIK's word for its type, with a warning", () => {
  expect(parseCode('Si66000BD6E PUT [FORTS: Опционы]')).toMatchObject({
    value: { type: 'CALL' },
    warnings: [{ code: 'IMPLAUSIBLE' }],
  });
});
