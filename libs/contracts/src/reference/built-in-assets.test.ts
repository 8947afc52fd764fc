import { decode, describeContract, listAssets, listSeries } from '..';
import { problemsOf, read, refusal, using, warningsOf } from '../testing/helpers';

const asOf = '2026-06-01';
const DECEMBER = { from: '2026-12-14', to: '2026-12-18' };

describe('an upfront option by its short code', () => {
  test.each([
    ['PS1000CI8', 'POSIP200928CE1000', ['CALENDAR_PROJECTED']],
    ['SP300CL6', 'SBERPP161226CE300', []],
    ['Si70CU6', 'SiP170926PE70', []],
    ['CR10.8CF6A', 'CNYP040626CE10.8', []],
    ['NK1000CL6', 'NVTKP161226CE1000', ['RULE_ASSUMED']],
    ['GM130CL6', 'GMKNP161226CE130', ['RULE_ASSUMED']],
  ])('%s is %s, with the warnings %j', (code, longCode, warnings) => {
    const result = decode(code, { asOf });
    expect(result.value).toMatchObject({ code, longCode, expiry: { basis: 'RULE' } });
    expect(warningsOf(result)).toEqual(warnings);
  });

  test.each([
    ['SR300CL6', 'the security SBER', 'ценную бумагу SBER', '2026-12-16', 'RULE'],
    ['Si90CL6', 'the US dollar exchange rate', 'курс доллара США', '2026-12-17', 'RULE'],
    ['Eu90CL6', 'the euro exchange rate', 'курс евро', '2026-12-17', 'ESTIMATED'],
    ['GL9000CL6', 'gold', 'золото', '2026-12-17', 'ESTIMATED'],
    ['IM3000CL6', 'the index IMOEX', 'индекс IMOEX', null, 'UNKNOWN'],
  ])('%s is on %s', (code, english, russian, date, basis) => {
    const contract = read(code, asOf);
    expect(contract).toMatchObject({ family: 'MOEX_PREMIUM', expiry: { date, basis } });
    expect(describeContract(contract)).toContain(` on ${english}`);
    expect(describeContract(contract, 'RU')).toContain(` на ${russian}`);
  });

  test('has terms only on the yuan and on SBER', () => {
    expect(listAssets('MOEX_PREMIUM').filter(({ terms }) => terms)).toMatchObject([
      { code: 'CNY', terms: { minStep: '0.001', stepValue: '0.1', lotCoeff: '1' } },
      { code: 'SBER', terms: { minStep: '0.01', stepValue: '0.01', lotCoeff: '1' } },
    ]);
  });
});

test('a security that nobody has named gets no firm date by a rule', () => {
  const { value } = listSeries({ asset: 'NEW', family: 'MOEX_PREMIUM', ...DECEMBER });
  expect(value).toMatchObject([{ expiry: { date: '2026-12-16', basis: 'ESTIMATED' } }]);
});

describe('a name from the wrong list', () => {
  test.each([
    ['INVALID_INPUT', 'the asset of futures', ['RTS', 'BR', 'ED', 'RUONIA', 'OFZ4', 'BTC']],
    ['INVALID_INPUT', 'The share itself is SBER', ['SBRF']],
    ['UNKNOWN_ASSET', 'the short code of GAZP', ['GZ']],
    ['UNKNOWN_ASSET', 'one future on SBRF', ['SRH5']],
  ])('is %s in place of a security, with "%s": %j', (problem, words, names) => {
    for (const name of names) {
      expect(decode(`${name}P161226CE100`)).toMatchObject(refusal(`${problem} code`, words));
    }
  });

  test.each(['HKD', 'ASML', 'OKEY'])('%s is not one', (name) => {
    expect(decode(`${name}P161226CE100`)).toMatchObject({ ok: true, warnings: [] });
  });
});

describe.each([
  ['Si', 'Si90000BL6', 'Si90CL6'],
  ['AFLT', 'AF5000BL6', 'AF50CL6'],
])('%s, with no family, means the future', (asset, margined, upfront) => {
  test('in a row of assets', () => {
    const context = using({ assets: [{ asset, minStep: 2, stepValue: 3 }] });
    expect(read(margined, asOf, context).terms).toMatchObject({ minStep: '2', stepValue: '3' });
    expect(read(upfront, asOf, context).terms).toBeNull();
  });

  test('in a row of listed dates', () => {
    const context = using({ lastTradingDays: [{ asset, date: '2026-12-15' }] });
    expect(read(margined, asOf, context).expiry.date).toBe('2026-12-15');
    expect(read(upfront, asOf, context).expiry).toEqual(read(upfront, asOf).expiry);
  });

  test('in series, which says so until the family is given', () => {
    const family = 'MOEX_OTHER_MARGINED';
    const value = [{ family, underlying: `${asset}-12.26` }];
    expect(listSeries({ asset, ...DECEMBER })).toMatchObject({
      value,
      warnings: [{ code: 'RULE_ASSUMED', path: ['family'] }],
    });
    expect(listSeries({ asset, family, ...DECEMBER })).toMatchObject({ value, warnings: [] });
  });
});

test.each(['LKOH', 'YDEX'])('%s needs a family', (asset) => {
  expect(problemsOf(listSeries({ asset, ...DECEMBER }))).toEqual(['INVALID_INPUT family']);
});
